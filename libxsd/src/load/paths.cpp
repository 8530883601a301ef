#include "load/paths.h"

#include "load/properties.h"
#include "support/text.h"
#include "xml/characters.h"

namespace xsd::load {
namespace {

struct PathError {
    /// The piece of the expression at fault.
    std::string_view piece;
    Message text;
};

class PathParser {
public:
    PathParser(BuildContext& context, NodeSite site, std::string_view text)
        : context_(context), site_(site), rest_(text), isField_(site->construct == Construct::Field) {}

    std::vector<model::Path> parse() {
        std::vector<model::Path> paths{parsePath()};
        while (accept("|")) {
            paths.push_back(parsePath());
        }
        if (!rest_.empty()) {
            refuseRest();
        }
        return paths;
    }

private:
    bool lookingAt(std::string_view token) {
        rest_ = trimmed(rest_);
        return rest_.starts_with(token);
    }

    bool accept(std::string_view token) {
        const bool found = lookingAt(token);
        rest_.remove_prefix(found ? token.size() : 0);
        return found;
    }

    /// Takes both tokens or neither.
    bool accept(std::string_view first, std::string_view second) {
        const std::string_view start = rest_;
        const bool found = accept(first) && accept(second);
        if (!found) {
            rest_ = start;
        }
        return found;
    }

    [[noreturn]] void refuseRest() {
        if (lookingAt("//")) {
            throw PathError{rest_.substr(0, 2), message("'//' is allowed only at the start, as './/'")};
        }
        if (lookingAt("/")) {
            throw PathError{rest_.substr(0, 1), message("The path is relative to the element: remove this '/'")};
        }
        if (lookingAt("[")) {
            throw PathError{rest_, message("A selector or field cannot have a predicate")};
        }
        if (lookingAt("..")) {
            throw PathError{rest_.substr(0, 2), message("A selector or field can only go down, never to the parent")};
        }
        if (rest_.empty()) {
            throw PathError{rest_, message("The path ends where a name is expected")};
        }
        throw PathError{rest_, message("%1 is not allowed here: a path has only names, '*', '.' and '@', "
                                       "joined by '/' and '|'",
                                       quote(rest_))};
    }

    model::Path parsePath() {
        model::Path path{.anyDepth = accept(".", "//")};
        do {
            if (!path.steps.empty() && path.steps.back().attribute) {
                throw PathError{rest_, message("Nothing can follow an attribute in a path")};
            }
            if (lookingAt("..") || !accept(".")) {
                path.steps.push_back(parseStep());
            }
        } while (!lookingAt("//") && accept("/"));
        return path;
    }

    model::PathStep parseStep() {
        const std::string_view start = trimmed(rest_);
        model::PathStep step{.attribute = accept("@") || accept("attribute", "::")};
        if (step.attribute && !isField_) {
            throw PathError{start, message("A selector picks elements; attributes belong in a field")};
        }
        if (!step.attribute) {
            accept("child", "::");
        }
        if (!accept("*")) {
            parseNameTest(step);
        }
        return step;
    }

    void parseNameTest(model::PathStep& step) {
        std::string_view local = parseName();
        std::string_view namespaceUri = step.attribute ? std::string_view() : xpathDefaultNamespaceOf(site_);
        if (rest_.starts_with(':') && !rest_.starts_with("::")) {
            const std::optional<std::string_view> bound = site_->namespaceFor(local);
            if (!bound) {
                throw PathError{local, message("The prefix %1 is not declared", quote(local))};
            }
            namespaceUri = *bound;
            rest_.remove_prefix(1);
            if (rest_.starts_with('*')) {
                rest_.remove_prefix(1);
                step.namespaceUri = namespaceUri;
                return;
            }
            local = parseName();
        }
        step.name = context_.schema.names.intern(namespaceUri, local);
    }

    std::string_view parseName() {
        const std::string_view name = rest_.substr(0, rest_.find_first_of(" \t\r\n/|:@*[]()=,"));
        if (!xml::isNCName(name)) {
            refuseRest();
        }
        rest_.remove_prefix(name.size());
        return name;
    }

    BuildContext& context_;
    NodeSite site_;
    std::string_view rest_;
    bool isField_;
};

} // namespace

model::PathExpression buildPathExpression(BuildContext& context, NodeSite site) {
    const Property* xpath = site->find(Attribute::XPath);
    if (xpath == nullptr) {
        return {};
    }
    model::PathExpression expression{std::string(xpath->value), xpath->place, {}};
    try {
        expression.alternatives = PathParser(context, site, xpath->value).parse();
    } catch (const PathError& error) {
        context.reporter.error(site->construct == Construct::Field ? "c-fields-xpaths" : "c-selector-xpath",
                               error.piece.empty() ? xpath->place : xpath->placeOf(error.piece), error.text);
    }
    return expression;
}

} // namespace xsd::load
