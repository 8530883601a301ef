#pragma once

#include "core/analysis.h"
#include "core/root_element.h"
#include "core/schema_pool.h"
#include "core/source_store.h"

namespace studio {

/// Binds, loads and validates the documents of a snapshot, reusing from earlier runs whatever is still true.
/// It belongs to one thread.
class Analyzer {
public:
    Analyzer();

    /// Null if the snapshot asked to stop.
    std::shared_ptr<const AnalysisResult> run(const Snapshot& snapshot);

private:
    /// What is kept about one open document.
    struct Subject {
        SharedSource source;
        std::optional<RootElement> root;
        Role role = Role::Instance;
        std::optional<std::vector<xsd::Hint>> hints;

        /// These three are worked out in each run.
        SharedSchemaSet set;
        std::string start;
        BindingReason reason = BindingReason::None;
        std::vector<xsd::Diagnostic> hintWarnings;
        QStringList missingHints;

        /// The last assessment of an instance, and the DTDs and entities that it read.
        std::optional<Analysis> assessed;
        std::size_t assessedHintWarnings = 0;
        std::shared_ptr<const ReadLog> reads;
    };

    void prepare(const Snapshot& snapshot);
    void bindByRequestOrHints(Subject& instance, const Binding& requested);
    QStringList resolveHints(Subject& instance) const;
    void placeSchemaDocuments();
    void bindToOpenSchema(Subject& instance);
    Analysis analyseInstance(Subject& instance, const DocumentSnapshot& document, ReadingProgress& progress);
    SharedProblems allProblems(const AnalysisResult& result) const;

    std::shared_ptr<SourceStore> files_;
    SchemaPool pool_;
    AnalysisOptions chosen_;
    xsd::Options options_;
    std::map<DocumentId, Subject> subjects_;
};

} // namespace studio
