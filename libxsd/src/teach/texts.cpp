#include "teach/texts.h"

#include <algorithm>

namespace xsd::teach {
namespace {

class OneText : public Resolver {
public:
    explicit OneText(std::shared_ptr<const Source> source) : source_(std::move(source)) {}

    ReadResult read(const std::string& path) const override {
        return source_ && path == source_->path() ? ReadResult{source_}
                                                  : ReadResult{nullptr, "No other file can be used here"};
    }
    std::string canonicalPath(const std::string& path) const override { return path; }

private:
    std::shared_ptr<const Source> source_;
};

} // namespace

Schema loadText(std::string text, std::optional<Version> version) {
    const auto source = Source::fromText("schema.xsd", std::move(text));
    return Schema::load(
        {source->path()},
        {.version = version, .useSystemCatalogs = false, .resolver = std::make_shared<OneText>(source)});
}

ValidationResult validateText(const Schema& schema, std::string text) {
    return validate(schema, Source::fromText("instance.xml", std::move(text)),
                    {.useSystemCatalogs = false, .resolver = std::make_shared<OneText>(nullptr)});
}

Message firstError(const std::vector<Diagnostic>& diagnostics) {
    const auto found = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
    return found != diagnostics.end() ? found->message : Message();
}

} // namespace xsd::teach
