#include "load/references.h"

#include "load/builtins.h"
#include "model/describe.h"
#include "support/spelling.h"
#include "support/version_notes.h"

#include <algorithm>

namespace xsd::load {
namespace {

using model::Component;
using model::SymbolSpace;
using Role = model::Reference::Role;

// src-resolve.4
bool isVisible(const BuildContext& context, NodeSite site, std::string_view namespaceUri) {
    return namespaceUri == site.host->targetNamespace() || namespaceUri == uri::xsd ||
           (namespaceUri == uri::xsi && context.isVersion11()) ||
           site.origin->importedNamespaces.contains(namespaceUri) ||
           site.host->importedNamespaces.contains(namespaceUri);
}

/// Inside xs:redefine, a definition's own name means the original: in `base`, and in a `ref` outside any element.
model::Redefinition* selfReferenceOf(BuildContext& context, const Component& target, Role role, const Component& from) {
    if (context.schema.redefinitions.empty() || (role != Role::Base && role != Role::Ref)) {
        return nullptr;
    }
    const Component* owner = &from;
    while (owner->kind == model::Kind::Particle || owner->kind == model::Kind::ModelGroup) {
        owner = owner->parent;
    }
    if (owner->name != target.name || owner->kind != target.kind) {
        return nullptr;
    }
    const auto found = std::ranges::find(context.schema.redefinitions, owner, &model::Redefinition::component);
    return found != context.schema.redefinitions.end() ? &*found : nullptr;
}

Message describeNamespace(std::string_view namespaceUri) {
    return namespaceUri.empty() ? message("no namespace") : message("namespace %1", quote(namespaceUri));
}

/// Explains a name that stands for nothing, by the likeliest slip.
class UnresolvedNameReporter {
public:
    UnresolvedNameReporter(BuildContext& context, const NameUse& use, const Name& name, SymbolSpace space)
        : context_(context),
          use_(use),
          name_(name),
          space_(space),
          statement_(message("There is no %1 named %2", nounFor(space), quote(use.text))) {}

    void report() {
        if (isNewBuiltin() || isDamaged() || blameMissingDocument()) {
            return;
        }
        const bool maySuggest = context_.suggestionsLeft > 0;
        if (maySuggest) {
            --context_.suggestionsLeft;
        }
        if (maySuggest && (suggestOtherNamespace() || suggestOtherKind() || suggestSpelling())) {
            return;
        }
        if (!isVisible(context_, use_.site, name_.namespaceUri)) {
            error(message("%1: it would be in %2, which this document does not import", statement_,
                          describeNamespace(name_.namespaceUri)));
        } else {
            error(statement_);
        }
    }

private:
    Report error(Message text) { return context_.reporter.error("src-resolve", use_.place, std::move(text)); }

    bool isDamaged() const { return context_.composed.damagedNamespaces.contains(name_.namespaceUri); }

    bool isNewBuiltin() {
        if (space_ != SymbolSpace::Type || name_.namespaceUri != uri::xsd ||
            !isBuiltinType(name_.local, Version::Xsd11)) {
            return false;
        }
        context_.asksForVersion11 = true;
        error(message(version11::builtinType, quote(use_.text)));
        return true;
    }

    bool blameMissingDocument() {
        const auto& missing = context_.composed.missingDocuments;
        const auto cause = std::ranges::find(missing, name_.namespaceUri, &MissingDocument::targetNamespace);
        if (cause == missing.end()) {
            return false;
        }
        error(message("%1, probably because a document for its namespace was not loaded", statement_))
            .related(cause->place, message("No document was loaded for this"));
        return true;
    }

    std::vector<const Component*> candidates() const {
        std::vector<const Component*> result = context_.schema.symbols(space_);
        std::erase(result, nullptr);
        return result;
    }

    bool suggestOtherNamespace() {
        for (const Component* candidate : candidates()) {
            if (candidate->name->local != name_.local) {
                continue;
            }
            const std::optional<std::string> spelling = use_.site->spell(*candidate->name);
            const Message advice = spelling ? message("Did you mean %1?", quote(*spelling))
                                            : message("There is one in %1, which has no prefix here",
                                                      describeNamespace(candidate->name->namespaceUri));
            error(message("%1 in %2. %3", statement_, describeNamespace(name_.namespaceUri), advice))
                .related(candidate->place, message("Declared here"));
            return true;
        }
        return false;
    }

    bool suggestOtherKind() {
        for (std::size_t i = 0; i < model::symbolSpaceCount; ++i) {
            if (const Component* other = context_.schema.find(static_cast<SymbolSpace>(i), &name_)) {
                error(message("%1: that name belongs to %2", statement_, model::describe(*other)))
                    .related(other->place, message("Declared here"));
                return true;
            }
        }
        return false;
    }

    bool suggestSpelling() {
        std::vector<const Component*> near = candidates();
        std::erase_if(near, [&](const Component* other) { return other->name->namespaceUri != name_.namespaceUri; });
        std::vector<std::string_view> words(near.size());
        std::ranges::transform(near, words.begin(), [](const Component* other) { return other->name->local; });
        const std::optional<std::size_t> closest = closestSpelling(name_.local, words);
        if (closest) {
            const std::string prefix(use_.text.substr(0, use_.text.size() - name_.local.size()));
            error(message("%1. Did you mean %2?", statement_, quote(prefix + std::string(words[*closest]))))
                .related(near[*closest]->place, message("Declared here"));
        }
        return closest.has_value();
    }

    BuildContext& context_;
    const NameUse& use_;
    const Name& name_;
    SymbolSpace space_;
    Message statement_;
};

void reportNotImported(BuildContext& context, const NameUse& use, const Name& name) {
    const Message remedy = name.namespaceUri.empty()
                               ? message("add an import without a 'namespace'")
                               : message("add an import with namespace=\"%1\"", name.namespaceUri);
    context.reporter.error(name.namespaceUri.empty() ? "src-resolve.4.1" : "src-resolve.4.2", use.place,
                           message("%1 is in %2, which this document does not import: %3", quote(use.text),
                                   describeNamespace(name.namespaceUri), remedy));
}

} // namespace

const Name* expandName(BuildContext& context, NodeSite site, std::string_view qualifiedName) {
    const ExpandedName name = site->expand(qualifiedName).value();
    const bool adopts = name.namespaceUri.empty() && (site.origin->chameleon || site.host->chameleon);
    return context.schema.names.intern(adopts ? site.host->targetNamespace() : name.namespaceUri, name.local);
}

const Component* resolve(BuildContext& context, const NameUse& use, SymbolSpace space, Role role,
                         const Component& from) {
    context.abandonIfCancelled();
    const Name& name = *expandName(context, use.site, use.text);
    const Component* target = context.schema.find(space, &name);
    if (target == nullptr) {
        UnresolvedNameReporter(context, use, name, space).report();
        return nullptr;
    }
    if (!isVisible(context, use.site, name.namespaceUri)) {
        reportNotImported(context, use, name);
    }
    if (model::Redefinition* redefinition = selfReferenceOf(context, *target, role, from)) {
        // src-redefine.6.1.1, src-redefine.7.1
        if (redefinition->refersToOriginal) {
            context.reporter.error(space == SymbolSpace::Group ? "src-redefine.6.1.1" : "src-redefine.7.1", use.place,
                                   message("A redefined group may refer to its original only once"));
        }
        redefinition->refersToOriginal = true;
        target = redefinition->original;
    }
    if (target != nullptr) {
        context.schema.references.push_back({role, use.place, &from, target});
    }
    return target;
}

const model::SimpleType* resolveSimpleType(BuildContext& context, const NameUse& use, Role role,
                                           const Component& from) {
    const Component* type = resolve(context, use, SymbolSpace::Type, role, from);
    if (type != nullptr && type->kind != model::Kind::SimpleType) {
        context.reporter
            .error("src-resolve", use.place,
                   message("%1 is a complex type, but only a simple type can stand here", quote(use.text)))
            .related(type->place, message("Declared here"));
    }
    return type != nullptr ? type->as<model::SimpleType>() : nullptr;
}

Message nounFor(SymbolSpace space) {
    switch (space) {
    case SymbolSpace::Element:
        return message("global element");
    case SymbolSpace::Attribute:
        return message("global attribute");
    case SymbolSpace::Type:
        return message("type");
    case SymbolSpace::Group:
        return message("group");
    case SymbolSpace::AttributeGroup:
        return message("attribute group");
    case SymbolSpace::Notation:
        return message("notation");
    case SymbolSpace::IdentityConstraint:
        break;
    }
    return message("identity constraint");
}

} // namespace xsd::load
