#pragma once

#include "dialects/outline.h"
#include "model/dialect.h"
#include "model/schema.h"
#include "support/reporter.h"
#include "xml/locator.h"

/// Front ends for the languages that led to XSD. Each translates into XSD whose elements keep their places in the
/// original text, so that one loader, one set of checks and one validator serve them all.
namespace xsd::dialects {

using model::Dialect;

/// By its content. An instance whose DOCTYPE declares elements counts as a DTD, and what is no schema at all as XSD.
Dialect recognise(const std::shared_ptr<const Source>& source, const Options& options = {});

/// Whether it is a DTD on its own, rather than a document that has one.
bool isDtdFile(const Source& source);

enum class Purpose : std::uint8_t {
    /// The outlines may use what only this library's loader understands.
    Loading,
    /// They are plain XSD, and whatever that cannot say gets a warning.
    Conversion,
};

struct Translation {
    /// One for each namespace, the main one first. They import each other without locations.
    std::vector<Outline> schemas;
    /// All the files that the places lie in.
    std::vector<std::shared_ptr<const Source>> sources;
    model::InstanceRules rules;
};

/// What the front ends share.
struct Job {
    const xml::Locator& locator;
    const Options& options;
    Reporter& reporter;
    Purpose purpose = Purpose::Loading;

    /// Warns, in a conversion, of something that the result does not say.
    void lose(Place place, Message what) const;

    /// Reports what the parser found wrong with a document.
    void takeFaults(const xml::Document& document) const;

    /// Parses a file, and reports its faults. The translation keeps the sources.
    std::shared_ptr<const xml::Document> parse(const std::shared_ptr<const Source>& source,
                                               Translation& translation) const;
};

/// There are several sources only for XSchema, whose documents form one schema together.
Translation translate(Dialect dialect, const std::vector<std::shared_ptr<const Source>>& sources, const Job& job);

void translateMay1999(const xml::Element& root, const Job& job, Translation& translation);
void translateDraft(const xml::Element& root, Dialect dialect, const Job& job, Translation& translation);

} // namespace xsd::dialects
