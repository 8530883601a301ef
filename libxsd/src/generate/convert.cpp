#include "api/loaded_schema.h"
#include "generate/file_names.h"
#include "generate/flatten.h"
#include "generate/grammar_writer.h"
#include "generate/schema_grammar.h"

#include <algorithm>
#include <deque>
#include <filesystem>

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
    void convert(const std::shared_ptr<const Source>& source, const std::string& name) {
        std::vector<Outline> schemas = translate(dialects::recognise(source, job_.options), {source}, job_).schemas;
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
            return;
        }
        const auto [entry, isNew] = nameOf_.try_emplace(found.canonicalPath);
        if (isNew && dialects::recognise(found.source, job_.options) == Dialect::Xsd) {
            const std::filesystem::path output = job_.locator.resolver().canonicalPath(outputPath_);
            entry->second =
                std::filesystem::path(found.canonicalPath).lexically_proximate(output.parent_path()).generic_string();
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

/// The grammar may point into `translation`.
dialects::Grammar readGrammar(const model::Schema& schema, const dialects::Job& job,
                              dialects::Translation& translation) {
    const model::SchemaDocument& main = *schema.documents.front();
    switch (main.dialect) {
    case Dialect::Dtd:
        return readDtd(main.source, job, translation);
    case Dialect::XSchema:
        return readXSchema({main.source}, job, translation);
    default:
        return grammarOf(schema, job);
    }
}

std::vector<GeneratedFile> convertedFiles(const model::Schema& schema, Language language, const std::string& outputPath,
                                          const dialects::Job& job) {
    const model::SchemaDocument& main = *schema.documents.front();
    if (language == Language::Xsd) {
        return main.dialect == Dialect::Xsd ? flattenedFiles(schema, fileNameOf(outputPath))
                                            : XsdConverter(job, outputPath).run(main.source);
    }
    dialects::Translation translation;
    const dialects::Grammar grammar = readGrammar(schema, job, translation);
    const auto qualified =
        std::ranges::find_if(grammar.elements, [](const auto& each) { return !each.name.namespaceUri.empty(); });
    if (language == Language::Dtd && main.dialect != Dialect::Dtd && qualified != grammar.elements.end()) {
        job.lose(qualified->name.place, message("A DTD knows no namespaces, so instances must write each name with the "
                                                "prefix that it has there, as in %1",
                                                quote(qualified->name.written())));
    }
    return {{fileNameOf(outputPath), language == Language::Dtd ? writeDtd(grammar, job) : writeXSchema(grammar, job)}};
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
    const xml::Locator locator(options, {components.documents.front()->source->path()});
    auto files = generate::convertedFiles(components, language, outputPath,
                                          {locator, options, reporter, dialects::Purpose::Conversion});
    const Status status = reporter.status(Status::SchemaError);
    return {status, reporter.takeSorted(), status == Status::Valid ? std::move(files) : std::vector<GeneratedFile>()};
}

} // namespace xsd
