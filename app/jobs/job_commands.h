#pragma once

#include "core/task_slot.h"
#include "panels/quick_picker.h"
#include "xsd/compare.h"
#include "xsd/generate.h"

#include <QObject>

namespace studio {

class Workbench;

/// The commands that work on a whole schema: convert, sample, compare, infer, flatten and document.
class JobCommands : public QObject {
    Q_OBJECT

public:
    explicit JobCommands(Workbench& bench);

    /// With the schema of the current document as the new one.
    void compareWith(const QString& oldPath);
    void inferFrom(const QStringList& instancePaths);

private:
    /// A schema without errors, and the locations by which an instance can be bound to it.
    struct SoundSchema {
        xsd::Schema schema;
        std::vector<std::string> locations;
    };
    using SchemaJob = std::function<void(const SoundSchema&)>;

    void addSampleCommands();
    void addConvertCommands();
    std::function<void()> onCurrentSchema(SchemaJob job);
    void runOnCurrentSchema(const SchemaJob& job);

    void convert(xsd::Language language, const QString& suffix, const SoundSchema& source);
    void flatten(const SoundSchema& source);
    void writeDocumentation(const SoundSchema& source);
    void pickRoot(xsd::SampleRequest::Mode mode, const SoundSchema& source);
    std::vector<QuickPicker::Entry> rootEntries(xsd::SampleRequest::Mode mode, const SoundSchema& source,
                                                const QString& typed);
    void makeSample(const xsd::SampleRequest& request, const SoundSchema& source);
    void openInstance(const SoundSchema& source, const QString& stem, const std::string& text);

    void askForOlderVersion(const SoundSchema& newer);
    void loadOlderVersion(const QString& path, const SoundSchema& newer);
    void compare(const SoundSchema& newer, const xsd::Schema& older);
    xsd::NamespaceMap askForNamespaceMap(const xsd::Schema& older, const xsd::Schema& newer) const;
    void showComparison(const SoundSchema& newer, const xsd::Comparison& comparison);

    Workbench& bench_;
    TaskSlot comparison_;
};

} // namespace studio
