#include "support/fixture.h"

#include "api/loaded_schema.h"

#include <algorithm>
#include <vector>

namespace fixture {
namespace {

struct Mark {
    std::string path;
    std::string code;
    std::string words;
    xsd::Span span;
};

/// Takes the marks out of the text.
std::string unmark(const std::string& path, std::string_view text, std::vector<Mark>& marks) {
    constexpr std::string_view open = "«";
    constexpr std::string_view close = "»";
    std::string plain;
    std::vector<std::size_t> unclosed;
    while (!text.empty()) {
        if (text.starts_with(open)) {
            const std::string_view label = text.substr(open.size(), text.find('|') - open.size());
            const std::size_t colon = std::min(label.find(": "), label.size());
            unclosed.push_back(marks.size());
            marks.push_back({path, std::string(label.substr(0, colon)),
                             std::string(label.substr(std::min(colon + 2, label.size()))), xsd::Span{plain.size(), 0}});
            text.remove_prefix(open.size() + label.size() + 1);
        } else if (text.starts_with(close)) {
            marks.at(unclosed.at(unclosed.size() - 1)).span.end = plain.size();
            unclosed.pop_back();
            text.remove_prefix(close.size());
        } else {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    return plain;
}

std::string wrapped(std::string_view text) {
    const std::string_view firstTag = text.substr(0, text.find('>'));
    const auto has = [&](std::string_view piece) { return firstTag.find(piece) != std::string_view::npos; };
    if (has("xs:schema") || has("<schema") || has("<?xml") || has("<!DOCTYPE")) {
        return std::string(text);
    }
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + std::string(text) + "</xs:schema>";
}

QString differences(const std::vector<xsd::Diagnostic>& diagnostics, std::vector<Mark> marks) {
    std::string report;
    for (const xsd::Diagnostic& diagnostic : diagnostics) {
        const auto& [source, span] = diagnostic.location;
        const std::string text = diagnostic.message.text();
        const auto mark = std::ranges::find_if(marks, [&](const Mark& each) {
            return each.path == diagnostic.location.source->path() && each.code == diagnostic.code &&
                   each.span == diagnostic.location.span && text.find(each.words) != std::string::npos;
        });
        if (mark != marks.end()) {
            marks.erase(mark);
        } else {
            report += "\n  unexpected in " + source->path() + " at " + std::to_string(span.begin) + ": «" +
                      diagnostic.code + ": " + text + '|' + std::string(source->text(span)) + "»";
        }
    }
    for (const Mark& mark : marks) {
        report += "\n  missing in " + mark.path + " at " + std::to_string(mark.span.begin) + ": " + mark.code + ": " +
                  mark.words;
    }
    return QString::fromStdString(report);
}

class MemoryResolver final : public xsd::Resolver {
public:
    std::map<std::string, std::string> files;

    xsd::ReadResult read(const std::string& path) const override {
        const auto found = files.find(path);
        if (found == files.end()) {
            return {nullptr, "No such file or directory"};
        }
        return {xsd::Source::fromText(path, found->second), {}};
    }

    std::string canonicalPath(const std::string& path) const override { return '/' + path; }
};

} // namespace

Fixture::Fixture(std::string_view schema, const Settings& settings) {
    auto resolver = std::make_shared<MemoryResolver>();
    std::vector<Mark> marks;
    resolver->files["main.xsd"] = unmark("main.xsd", wrapped(schema), marks);
    for (const auto& [path, text] : settings.files) {
        resolver->files[path] = unmark(path, path.ends_with(".xsd") ? wrapped(text) : text, marks);
    }
    options_ = {
        .version = settings.version, .useSystemCatalogs = false, .limits = settings.limits, .resolver = resolver};
    schema_ = xsd::Schema::load({"main.xsd"}, options_);
    schemaDifferences_ = differences(schema_->diagnostics(), marks);
}

const xsd::model::Schema& Fixture::components() const {
    return schema_->loaded().components;
}

QString Fixture::validate(std::string_view instance) const {
    std::vector<Mark> marks;
    const xsd::ValidationResult result = resultOf(unmark("instance.xml", instance, marks));
    return schemaDifferences_ + differences(result.diagnostics, marks);
}

xsd::ValidationResult Fixture::resultOf(std::string instance) const {
    return xsd::validate(*schema_, xsd::Source::fromText("instance.xml", std::move(instance)), options_);
}

} // namespace fixture
