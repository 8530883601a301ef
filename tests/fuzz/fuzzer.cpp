// The entry for libFuzzer. XSD_FUZZ names the parser that reads each input: see tests/fuzz/run.py.

#include "dialects/translation.h"
#include "regex/pattern.h"
#include "xml/locator.h"
#include "xml/tree.h"
#include "xml/writer.h"
#include "xsd/generate.h"
#include "xsd/validate.h"

#include <cstdlib>
#include <map>

namespace {

using xsd::model::Dialect;

/// What libFuzzer is to do with an input.
enum Use : int { Keep = 0, Drop = -1 };

/// An input has up to three parts, between form feeds.
struct Input {
    explicit Input(std::string_view text) {
        for (std::string* part : {&main, &instance, &otherFile}) {
            const std::size_t end = std::min(text.find('\f'), text.size());
            *part = text.substr(0, end);
            text.remove_prefix(std::min(end + 1, text.size()));
        }
    }

    std::string main;
    /// Or the text that a pattern is to match.
    std::string instance;
    /// Stands for every file that the others name, so that nothing is read from disk.
    std::string otherFile;
};

class InputFiles final : public xsd::Resolver {
public:
    explicit InputFiles(const Input& input)
        : main(xsd::Source::fromBytes("/main", input.main)),
          other_(xsd::Source::fromBytes("/other", input.otherFile)) {}

    xsd::ReadResult read(const std::string& path) const override { return {path == "/main" ? main : other_}; }
    std::string canonicalPath(const std::string& path) const override { return path == "/main" ? path : "/other"; }

    std::shared_ptr<const xsd::Source> main;

private:
    std::shared_ptr<const xsd::Source> other_;
};

xsd::Options optionsFor(const std::shared_ptr<InputFiles>& files) {
    xsd::Options options{.useSystemCatalogs = false, .resolver = files};
    for (const char* limit : {"entity-expansion", "automaton-size", "xpath-steps"}) {
        options.limits.set(limit, 20'000);
    }
    return options;
}

/// Messages are put into words only on demand, and a span outside its text would crash an editor.
void checkDiagnostics(const std::vector<xsd::Diagnostic>& diagnostics) {
    for (const xsd::Diagnostic& diagnostic : diagnostics) {
        const auto& [source, span] = diagnostic.location;
        if (diagnostic.message.text().empty() || span.begin > span.end ||
            (source && span.end > source->text().size())) {
            std::abort();
        }
    }
}

Use tryXml(const Input& input) {
    const auto files = std::make_shared<InputFiles>(input);
    const xsd::Options options = optionsFor(files);
    const xsd::xml::Locator locator(options, {"/main"});
    checkDiagnostics(xsd::xml::Document::parse(files->main, options, &locator)->diagnostics());
    return Keep;
}

Use tryPattern(const Input& input) {
    const xsd::Version version = input.main.size() % 2 == 0 ? xsd::Version::Xsd10 : xsd::Version::Xsd11;
    const auto pattern = xsd::regex::Pattern::compile(input.main, version).pattern;
    if (pattern && !pattern->matches(input.instance)) {
        pattern->explain(input.instance);
    }
    return Keep;
}

/// Asking for the PSVI turns the validator's short cuts off, which must change nothing.
void validateBothWays(const xsd::Schema& schema, const std::string& bytes, const xsd::Options& options) {
    const auto instance = xsd::Source::fromBytes("/instance", bytes);
    const xsd::ValidationResult quick = validate(schema, instance, options);
    const xsd::ValidationResult thorough = validate(schema, instance, options, {.wantsPsvi = true});
    checkDiagnostics(quick.diagnostics);
    if (quick.status != thorough.status) {
        std::abort();
    }
}

Use trySchema(const Input& input, Dialect dialect) {
    const auto files = std::make_shared<InputFiles>(input);
    const xsd::Options options = optionsFor(files);
    if (xsd::dialects::recognise(files->main, options) != dialect) {
        return Drop;
    }
    const xsd::Schema schema = xsd::Schema::load({"/main"}, options);
    checkDiagnostics(schema.diagnostics());
    validateBothWays(schema, input.instance, options);
    if (schema.status() == xsd::Status::Valid) {
        for (const xsd::Language language : {xsd::Language::Xsd, xsd::Language::Dtd, xsd::Language::XSchema}) {
            convert(schema, language, "/output", options);
        }
    }
    return Keep;
}

Use tryXPath(Input input) {
    input.main = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='a'><xs:complexType>"
                 "<xs:sequence><xs:element name='b' type='xs:int' maxOccurs='9'/></xs:sequence>"
                 "<xs:attribute name='d' type='xs:date'/><xs:assert test='" +
                 xsd::xml::escapedFor('\'', input.main) + "'/></xs:complexType></xs:element></xs:schema>";
    const auto files = std::make_shared<InputFiles>(input);
    const xsd::Options options = optionsFor(files);
    const xsd::Schema schema = xsd::Schema::load({"/main"}, options);
    const auto instance = xsd::Source::fromText("/instance", "<a d='2024-03-01'><b>1</b><b>2</b></a>");
    checkDiagnostics(schema.diagnostics());
    checkDiagnostics(validate(schema, instance, options).diagnostics);
    return Keep;
}

Use tryInput(std::string_view target, const Input& input) {
    static const std::map<std::string_view, Dialect> dialects = {
        {"xsd", Dialect::Xsd},
        {"dtd", Dialect::Dtd},
        {"xschema", Dialect::XSchema},
        {"may-1999", Dialect::May1999},
        {"late-1999", Dialect::Late1999},
        {"april-2000", Dialect::April2000},
        {"october-2000", Dialect::October2000},
    };
    if (target == "xml") {
        return tryXml(input);
    }
    if (target == "pattern") {
        return tryPattern(input);
    }
    return target == "xpath" ? tryXPath(input) : trySchema(input, dialects.at(target));
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const char* const target = std::getenv("XSD_FUZZ");
    return tryInput(target != nullptr ? target : "xsd", Input({data, size}));
}
