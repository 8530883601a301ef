#include "json.h"
#include "output.h"

#include <cstdio>

namespace xsdtool {
namespace {

void addMessageAndPlace(Json& object, const xsd::Message& message, const xsd::Location& location) {
    object["message"] = message.text();
    addPlace(object, location);
}

Json toJson(const xsd::Diagnostic& diagnostic) {
    Json object;
    object["severity"] = diagnostic.severity == xsd::Severity::Error ? "error" : "warning";
    object["code"] = diagnostic.code;
    addMessageAndPlace(object, diagnostic.message, diagnostic.location);
    const xsd::Position end = diagnostic.location.source->position(diagnostic.location.span.end);
    object["endLine"] = end.line;
    object["endColumn"] = end.column;
    object["related"] = Json::array();
    for (const xsd::Related& related : diagnostic.related) {
        addMessageAndPlace(object["related"].emplace_back(), related.message, related.location);
    }
    if (diagnostic.witness) {
        object["witness"] = *diagnostic.witness;
    }
    return object;
}

class JsonOutput final : public Output {
public:
    void diagnostic(const xsd::Diagnostic& diagnostic) override {
        diagnostics_ += diagnostics_.empty() ? "\n  " : ",\n  ";
        diagnostics_ += toText(toJson(diagnostic));
    }

    void verdict(const std::string& /*subject*/, ExitStatus /*status*/) override {}

    void change(const xsd::Diagnostic& change, const xsd::SchemaChange& details) override {
        Json object = toJson(change);
        object["paths"] = details.paths;
        object["morePaths"] = details.morePaths;
        object["allPathsCounted"] = details.allPathsCounted;
        extra_["changes"].push_back(std::move(object));
        if (change.code != "harmless") {
            diagnostic(change);
        }
    }

    void text(const std::string& text) override { extra_["output"] = text; }

    void finish(ExitStatus status) override {
        const std::string rest = extra_.empty() ? "}" : ", " + toText(extra_).substr(1);
        std::printf("{\"valid\": %s, \"diagnostics\": [%s%s]%s\n", status == ExitStatus::Valid ? "true" : "false",
                    diagnostics_.c_str(), diagnostics_.empty() ? "" : "\n", rest.c_str());
    }

private:
    std::string diagnostics_;
    Json extra_;
};

} // namespace

std::unique_ptr<Output> makeJsonOutput() {
    return std::make_unique<JsonOutput>();
}

} // namespace xsdtool
