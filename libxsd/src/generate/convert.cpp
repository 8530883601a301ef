#include "api/loaded_schema.h"
#include "generate/file_names.h"
#include "generate/flatten.h"
#include "generate/grammar_models.h"
#include "generate/grammar_writer.h"
#include "generate/result_check.h"
#include "generate/schema_grammar.h"
#include "model/describe.h"
#include "support/text.h"
#include "xml/uri.h"

#include <algorithm>
#include <deque>
#include <filesystem>
#include <map>
#include <optional>

namespace xsd::generate {
namespace {

using dialects::Outline;
using model::Dialect;

/// A word for a namespace in the name of a file.
std::string shortNameOf(std::string_view namespaceUri) {
    if (namespaceUri == uri::xml) {
        return "xml";
    }
    if (namespaceUri.empty()) {
        return "local";
    }
    return std::string(namespaceUri.substr(namespaceUri.find_last_of("/:#") + 1));
}

/// Converts a file, and the files in older languages that it includes or imports.
class XsdConverter {
public:
    XsdConverter(const dialects::Job& job, const std::string& outputPath) : job_(job), outputPath_(outputPath) {}

    std::vector<GeneratedFile> run(const std::shared_ptr<const Source>& main) {
        nameOf_[job_.locator.resolver().canonicalPath(main->path())] = names_.keep(fileNameOf(outputPath_));
        pending_.emplace_back(main, fileNameOf(outputPath_));
        while (!pending_.empty()) {
            convert(pending_.front().first, pending_.front().second);
            pending_.pop_front();
        }
        return std::move(files_);
    }

private:
    std::vector<Outline> translate(const std::shared_ptr<const Source>& source) const {
        const Dialect dialect = dialects::recognise(source, job_.options);
        if (dialect != Dialect::Dtd && dialect != Dialect::XSchema) {
            return dialects::translate(dialect, {source}, job_).schemas;
        }
        dialects::Translation translation;
        dialects::Grammar grammar =
            dialect == Dialect::Dtd ? readDtd(source, job_, translation) : readXSchema({source}, job_, translation);
        removeAmbiguities(grammar, job_);
        return outlinesOf(grammar, job_);
    }

    std::string pathFromOutput(const std::string& canonicalPath) const {
        const std::filesystem::path output = job_.locator.resolver().canonicalPath(outputPath_);
        return std::filesystem::path(canonicalPath).lexically_proximate(output.parent_path()).generic_string();
    }

    /// A file that is missing now may be there later, so its location must still lead to the same place.
    void relocateMissing(Outline& composition, const Source& referrer) const {
        const std::string_view location = composition.value("schemaLocation");
        const auto path = xml::pathOfUri(xml::resolveUri(location, xml::uriOfPath(referrer.path())));
        if (path && xml::splitUri(location).scheme.empty()) {
            composition.set("schemaLocation", locationOf(pathFromOutput(job_.locator.resolver().canonicalPath(*path))));
        }
    }

    void convert(const std::shared_ptr<const Source>& source, const std::string& name) {
        std::vector<Outline> schemas = translate(source);
        std::map<std::string, std::string, std::less<>> siblings;
        for (const Outline& schema : schemas) {
            const std::string_view target = schema.value("targetNamespace");
            const std::string lastWord = shortNameOf(target);
            siblings.emplace(target, siblings.empty() ? name : names_.make(stemOf(name) + '-' + lastWord, ".xsd"));
        }
        for (Outline& schema : schemas) {
            for (Outline& child : schema.children) {
                if (!child.value("schemaLocation").empty()) {
                    relocate(child, *source);
                    continue;
                }
                const auto sibling = siblings.find(child.value("namespace"));
                if (child.tag == "import" && sibling != siblings.end()) {
                    child.set("schemaLocation", locationOf(sibling->second));
                }
            }
            files_.push_back({siblings.find(schema.value("targetNamespace"))->second, writeDocument(schema.markup())});
        }
    }

    void relocate(Outline& composition, const Source& referrer) {
        const xml::Located found = job_.locator.findSchema(composition.value("schemaLocation"), referrer.path());
        if (!found) {
            relocateMissing(composition, referrer);
            return;
        }
        const bool isXsd = dialects::recognise(found.source, job_.options) == Dialect::Xsd;
        // A remote address means the same from anywhere, which the path of a catalog's copy does not.
        if (isXsd && !xml::pathOfUri(composition.value("schemaLocation"))) {
            return;
        }
        const auto [entry, isNew] = nameOf_.try_emplace(found.canonicalPath);
        if (isNew && isXsd) {
            entry->second = pathFromOutput(found.canonicalPath);
        } else if (isNew) {
            entry->second = names_.make(stemOf(outputPath_) + '-' + stemOf(found.canonicalPath), ".xsd");
            pending_.emplace_back(found.source, entry->second);
        }
        composition.set("schemaLocation", locationOf(entry->second));
    }

    const dialects::Job& job_;
    const std::string& outputPath_;
    FileNames names_;
    std::map<std::string, std::string> nameOf_;
    std::deque<std::pair<std::shared_ptr<const Source>, std::string>> pending_;
    std::vector<GeneratedFile> files_;
};

Place placeOfRoot(const model::SchemaDocument& document) {
    const xml::Element* root = document.tree->root();
    return root != nullptr ? root->place(root->nameSpan) : Place{document.source.get(), {}};
}

/// Warns of each way in which instances of an older language are read differently from those of the result.
void reportChangesToInstances(const model::Schema& schema, Language language, const dialects::Job& job) {
    const auto older =
        std::ranges::find_if(schema.documents, [](const auto& each) { return each->dialect != Dialect::Xsd; });
    if (!schema.instanceRules || older == schema.documents.end()) {
        return;
    }
    const Place place = placeOfRoot(**older);
    const xml::Conventions& conventions = schema.instanceRules->conventions;
    bool hasOldXsi = false;
    for (const auto& [written, meant] : conventions.aliases) {
        hasOldXsi = hasOldXsi || meant == uri::xsi;
        // A DTD goes by names as they are written.
        if (written.empty() && !meant.empty() && language != Language::Dtd) {
            job.lose(place, message("An instance in no namespace must now be put in the namespace %1", quote(meant)));
        }
    }
    if (hasOldXsi) {
        job.lose(place,
                 message("An instance must now bind 'xsi' to %1, and write 'xsi:nil' for 'xsi:null'", quote(uri::xsi)));
    }
    if (!conventions.pinsAllPrefixes && conventions.pinnedPrefixes.contains("")) {
        job.lose(place, message("An instance can no longer name the schema's file as its default namespace"));
    }
}

/// Hands on the warnings about documents that could not be read, since the result lacks what is in them.
void reportMissingDocuments(const Schema& schema, Reporter& reporter) {
    for (const Diagnostic& diagnostic : schema.diagnostics()) {
        if (diagnostic.code == "schema-reference") {
            reporter.add(diagnostic);
        }
    }
}

void checkElementsAreKept(const model::Schema& original, const model::Schema& result, Reporter& reporter) {
    for (const model::Component* global : original.globals) {
        if (global->kind == model::Kind::Element && global->document->dialect != Dialect::Dtd &&
            result.element(result.names.find(global->name->namespaceUri, global->name->local)) == nullptr) {
            reporter.warning("faulty-result", global->place, message("The result lacks %1", model::describe(*global)));
        }
    }
}

/// Converts a schema in an older language, and gives the loaded result if it is sound.
std::optional<Schema> convertToXsd(const model::Schema& schema, const std::string& outputPath, const dialects::Job& job,
                                   std::vector<GeneratedFile>& files) {
    files = XsdConverter(job, outputPath).run(schema.documents.front()->source);
    if (files.empty() || job.reporter.status(Status::SchemaError) != Status::Valid) {
        return std::nullopt;
    }
    Schema result = loadResult(files, outputPath, job.options);
    if (!checkResult(result, job.reporter)) {
        return std::nullopt;
    }
    checkElementsAreKept(schema, result.loaded().components, job.reporter);
    return result;
}

/// The grammar may point into `translation`.
dialects::Grammar readGrammar(const model::Schema& schema, Language language, const dialects::Job& job,
                              dialects::Translation& translation) {
    const model::SchemaDocument& main = *schema.documents.front();
    if (main.dialect == Dialect::Dtd) {
        // From one DTD to another, names stay as they are written and nothing is lost.
        const auto purpose = language == Language::Dtd ? dialects::Purpose::Loading : job.purpose;
        return readDtd(main.source, {job.locator, job.options, job.reporter, purpose}, translation);
    }
    if (main.dialect == Dialect::XSchema) {
        return readXSchema({main.source}, job, translation);
    }
    dialects::Grammar grammar = grammarOf(schema, job);
    removeAmbiguities(grammar, job);
    return grammar;
}

/// The first name whose namespace a DTD reduces to a prefix, or null.
const dialects::GrammarName* firstQualifiedName(const dialects::Grammar& grammar) {
    for (const dialects::GrammarElement& element : grammar.elements) {
        if (!element.name.namespaceUri.empty()) {
            return &element.name;
        }
        for (const dialects::GrammarAttribute& attribute : element.attributes) {
            if (!contains({"", uri::xml, uri::xmlns, uri::xsi}, attribute.name.namespaceUri)) {
                return &attribute.name;
            }
        }
    }
    return nullptr;
}

std::vector<GeneratedFile> convertToGrammar(const model::Schema& schema, Language language,
                                            const std::string& outputPath, const dialects::Job& job) {
    const bool isFromDtd = schema.documents.front()->dialect == Dialect::Dtd;
    dialects::Translation translation;
    const dialects::Grammar grammar = readGrammar(schema, language, job, translation);
    if (job.reporter.stopped()) {
        return {};
    }
    const dialects::GrammarName* qualified = firstQualifiedName(grammar);
    if (language == Language::Dtd && !isFromDtd && qualified != nullptr) {
        job.lose(qualified->place, message("A DTD knows no namespaces, so instances must write each name with the "
                                           "prefix that it has there, as in %1",
                                           quote(qualified->written())));
    }
    const std::string name = fileNameOf(outputPath);
    std::vector<GeneratedFile> files{
        {name, language == Language::Dtd ? writeDtd(grammar, job, !isFromDtd) : writeXSchema(grammar, job)}};
    if (grammar.elements.empty()) {
        job.lose(placeOfRoot(*schema.documents.front()),
                 message("The schema declares no element that a document could use, so neither does the result"));
    } else {
        checkResult(loadResult(files, outputPath, job.options), job.reporter);
    }
    return files;
}

std::vector<GeneratedFile> convertedFiles(const Schema& schema, Language language, const std::string& outputPath,
                                          const dialects::Job& job) {
    const model::Schema& components = schema.loaded().components;
    reportChangesToInstances(components, language, job);
    if (language != Language::Xsd) {
        return convertToGrammar(components, language, outputPath, job);
    }
    if (components.documents.front()->dialect == Dialect::Xsd) {
        return flattenedFiles(schema, outputPath, job.options, job.reporter);
    }
    std::vector<GeneratedFile> files;
    convertToXsd(components, outputPath, job, files);
    return files;
}

/// A schema in an older language is converted first, because its components may be more than XSD can say.
std::vector<GeneratedFile> convertedAndFlattenedFiles(const Schema& schema, const dialects::Job& job) {
    const model::Schema& components = schema.loaded().components;
    const std::string& path = components.documents.front()->source->path();
    const std::string mainPath = std::string(xml::folderOf(path)) + stemOf(path) + ".xsd";
    reportChangesToInstances(components, Language::Xsd, job);
    if (components.documents.front()->dialect == Dialect::Xsd) {
        return flattenedFiles(schema, mainPath, job.options, job.reporter);
    }
    std::vector<GeneratedFile> files;
    const std::optional<Schema> converted = convertToXsd(components, mainPath, job, files);
    return converted ? flattenedFiles(*converted, mainPath, job.options, job.reporter) : files;
}

} // namespace
} // namespace xsd::generate

namespace xsd {

Generated convert(const Schema& schema, Language language, const std::string& outputPath, const Options& options) {
    const model::Schema& components = schema.loaded().components;
    if (schema.status() != Status::Valid || components.documents.empty()) {
        return {schema.status(), schema.diagnostics()};
    }
    Reporter reporter(options);
    generate::reportMissingDocuments(schema, reporter);
    const xml::Locator locator(options, {components.documents.front()->source->path()});
    const dialects::Job job{locator, options, reporter, dialects::Purpose::Conversion};
    return generate::outcomeOf(reporter, generate::convertedFiles(schema, language, outputPath, job));
}

Generated flatten(const Schema& schema, const Options& options) {
    const model::Schema& components = schema.loaded().components;
    if (schema.status() != Status::Valid || components.documents.empty()) {
        return {schema.status(), schema.diagnostics()};
    }
    Reporter reporter(options);
    // The warnings about an older language are given again as it is converted.
    if (components.documents.front()->dialect == model::Dialect::Xsd) {
        for (const Diagnostic& diagnostic : schema.diagnostics()) {
            reporter.add(diagnostic);
        }
    }
    const xml::Locator locator(options, {components.documents.front()->source->path()});
    const dialects::Job job{locator, options, reporter, dialects::Purpose::Conversion};
    return generate::outcomeOf(reporter, generate::convertedAndFlattenedFiles(schema, job));
}

Generated flatten(const Schema& schema) {
    return flatten(schema, {.limits = schema.loaded().limits});
}

} // namespace xsd
