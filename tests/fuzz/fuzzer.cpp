// The entry for libFuzzer. XSD_FUZZ chooses how an input is read: as a "pattern", as "xpath", or by default as a
// document that is both a schema, in whichever language, and an instance.

#include "regex/pattern.h"
#include "xml/writer.h"
#include "xsd/generate.h"
#include "xsd/validate.h"

#include <cstdlib>

namespace {

/// The input stands for every file, so that it can include itself and nothing else is read.
class OnlyTheInput final : public xsd::Resolver {
public:
    explicit OnlyTheInput(std::string text) : source(xsd::Source::fromBytes("input", std::move(text))) {}

    xsd::ReadResult read(const std::string& /*path*/) const override { return {source}; }
    std::string canonicalPath(const std::string& /*path*/) const override { return "input"; }

    std::shared_ptr<const xsd::Source> source;
};

void tryDocument(std::string text, const char* instance) {
    const auto input = std::make_shared<OnlyTheInput>(std::move(text));
    xsd::Options options{.useSystemCatalogs = false, .resolver = input};
    for (const char* limit : {"entity-expansion", "automaton-size", "xpath-steps"}) {
        options.limits.set(limit, 20'000);
    }
    const xsd::Schema schema = xsd::Schema::load({"input"}, options);
    validate(schema, instance != nullptr ? xsd::Source::fromText("instance", instance) : input->source, options);
    for (const xsd::Language language : {xsd::Language::Xsd, xsd::Language::Dtd, xsd::Language::XSchema}) {
        convert(schema, language, "output", options);
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const std::string_view target = std::getenv("XSD_FUZZ") != nullptr ? std::getenv("XSD_FUZZ") : "";
    const std::string text(data, size);
    if (target == "pattern") {
        if (const auto pattern =
                xsd::regex::Pattern::compile(text, size % 2 == 0 ? xsd::Version::Xsd10 : xsd::Version::Xsd11).pattern) {
            pattern->explain(pattern->matches("ab-12") ? "é" : "ab-12");
        }
    } else if (target == "xpath") {
        tryDocument(
            "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element "
            "name='a'><xs:complexType><xs:sequence><xs:element name='b' type='xs:int' maxOccurs='9'/></xs:sequence>"
            "<xs:attribute name='d' type='xs:date'/><xs:assert test='" +
                xsd::xml::escapedFor('\'', text) + "'/></xs:complexType></xs:element></xs:schema>",
            "<a d='2024-03-01'><b>1</b><b>2</b></a>");
    } else {
        tryDocument(text, nullptr);
    }
    return 0;
}
