#include "load/complex_types.h"

#include "load/assertions.h"
#include "load/attributes.h"
#include "load/particles.h"
#include "load/properties.h"
#include "load/references.h"
#include "load/simple_types.h"
#include "load/wildcards.h"
#include "model/derivation.h"
#include "model/describe.h"
#include "support/assertion.h"
#include "support/version_notes.h"

namespace xsd::load {
namespace {

using model::ComplexType;
using model::Compositor;
using model::Derivation;
using model::Particle;
using Content = ComplexType::Content;

/// The mapping rules for one complex type.
class ComplexTypeBuilder {
public:
    ComplexTypeBuilder(BuildContext& context, NodeSite site, ComplexType& type)
        : context_(context), site_(site), body_(site), type_(type) {
        const SchemaNode* simple = site->child(Construct::SimpleContent);
        wrapper_ = simple != nullptr ? simple : site->child(Construct::ComplexContent);
        if (wrapper_ != nullptr) {
            body_ = site.at(wrapper_->children.empty() ? *wrapper_ : wrapper_->children.front());
            type.broken |= wrapper_->faulty || body_->faulty;
        }
    }

    void build() {
        constexpr auto methods = model::DerivationSet(Derivation::Extension) | Derivation::Restriction;
        type_.abstract = site_->flag(Attribute::Abstract);
        type_.block = derivationSetOf(site_, Attribute::Block, methods);
        type_.final = derivationSetOf(site_, Attribute::Final, methods);
        findBase();
        if (wrapper_ != nullptr && wrapper_->construct == Construct::SimpleContent) {
            buildSimpleContent();
        } else {
            buildComplexContent();
            addOpenContent();
        }
        addAttributes(context_, body_, site_->flag(Attribute::DefaultAttributesApply, true), type_);
        if (complexBase_ != nullptr) {
            type_.assertions = complexBase_->assertions;
        }
        for (const model::Assertion* assertion : buildAssertions(context_, body_, "assert", type_)) {
            type_.assertions.push_back(assertion);
        }
    }

private:
    bool isExtension() const { return type_.derivation == Derivation::Extension; }

    /// Reports a fault in how the type stands to its base, unless an earlier fault may be the cause.
    void refuseBase(std::string_view code, Message text) {
        if (!type_.broken) {
            context_.reporter.error(code, body_->find(Attribute::Base)->place, std::move(text))
                .related(type_.base->place, message("The base type is declared here"));
        }
        type_.broken = true;
    }

    Message baseName() const { return quote(body_->value(Attribute::Base)); }

    const model::Component* resolveBase(const Property& name) {
        const auto* base =
            resolve(context_, {body_, name}, model::SymbolSpace::Type, model::Reference::Role::Base, type_);
        if (base != nullptr && !context_.ensureDefined(*base)) {
            // ct-props-correct.3
            context_.reporter.error("ct-props-correct.3", name.place,
                                    message("The type %1 would be derived from itself", quote(name.value)));
            return nullptr;
        }
        return base;
    }

    void findBase() {
        type_.base = context_.schema.anyType;
        if (const Property* name = body_->find(Attribute::Base)) {
            const model::Component* base = resolveBase(*name);
            type_.broken |= base == nullptr || base->broken;
            if (base != nullptr) {
                context_.nest(type_, *base);
                type_.base = base->as<model::TypeDefinition>();
                type_.derivation = body_->tag == "extension" ? Derivation::Extension : Derivation::Restriction;
            }
        }
        complexBase_ = type_.base->as<ComplexType>();
    }

    // src-ct.2
    const model::SimpleType* inheritedSimpleType() {
        const model::SimpleType* inherited = model::simpleTypeOf(*type_.base);
        if (complexBase_ == nullptr && !isExtension()) {
            refuseBase("src-ct.2.1", message("%1 is a simple type, which a complex type can only extend. To narrow its "
                                             "values, define a simple type and extend that",
                                             baseName()));
        } else if (inherited == nullptr) {
            const bool mayBeTextOnly = complexBase_->content == Content::Mixed && isEmptiable(*complexBase_->particle);
            if (isExtension() || !mayBeTextOnly) {
                refuseBase("src-ct.2.1",
                           message("%1 does not have simple content: derive from it with complexContent", baseName()));
            } else if (body_->anonymousType() == nullptr) {
                refuseBase("src-ct.2.2",
                           message("%1 has mixed content, so the restriction needs a simpleType child", baseName()));
            }
        }
        if (inherited == context_.schema.anySimpleType && !isExtension() && context_.isVersion11() &&
            body_->anonymousType() == nullptr) {
            refuseBase("cos-st-restricts.1.1", message("The content of %1 is anySimpleType, which cannot be restricted "
                                                       "without a simpleType child",
                                                       baseName()));
        }
        return inherited != nullptr ? inherited : context_.schema.anySimpleType;
    }

    void buildSimpleContent() {
        const model::SimpleType* inherited = inheritedSimpleType();
        type_.content = Content::Simple;
        type_.simpleType = isExtension() ? inherited : &restrictSimpleContent(context_, body_, *inherited, type_);
        type_.broken |= type_.simpleType->broken;
    }

    /// The specification's "explicit content": the type's own particle, or null if that counts as empty.
    const Particle* explicitContent() {
        for (const SchemaNode& child : body_->children) {
            const bool isReference = child.construct == Construct::GroupReference;
            if (isReference || child.construct == Construct::Compositor || child.construct == Construct::All) {
                const Particle* particle = buildContentParticle(context_, body_.at(child), type_);
                const bool matchesNothing = child.tag == "choice" && child.bound(Attribute::MinOccurs) > 0;
                return isReference || !child.children.empty() || matchesNothing ? particle : nullptr;
            }
        }
        return nullptr;
    }

    const Particle& emptySequence() { return synthesiseGroup(context_, type_, Compositor::Sequence, {}); }

    void buildComplexContent() {
        const bool typeSaysMixed = site_->flag(Attribute::Mixed);
        const bool mixed = wrapper_ != nullptr ? wrapper_->flag(Attribute::Mixed, typeSaysMixed) : typeSaysMixed;
        type_.ownParticle = explicitContent();
        type_.particle = type_.ownParticle == nullptr && mixed ? &emptySequence() : type_.ownParticle;
        if (type_.particle != nullptr) {
            type_.content = mixed ? Content::Mixed : Content::ElementOnly;
        }
        if (complexBase_ == nullptr) {
            // src-ct.1
            refuseBase("src-ct.1", message("%1 is a simple type: extend it with simpleContent", baseName()));
        } else if (isExtension()) {
            extendContent(*complexBase_);
        }
    }

    // cos-ct-extends.1.4
    void extendContent(const ComplexType& base) {
        if (base.content == Content::Simple && (type_.particle != nullptr || context_.isVersion11())) {
            refuseBase("cos-ct-extends.1.4", message("%1 has simple content, to which only attributes can be added: "
                                                     "extend it with simpleContent",
                                                     baseName()));
        } else if (type_.particle == nullptr) {
            type_.content = base.content;
            type_.simpleType = base.simpleType;
            type_.particle = base.particle;
        } else if (base.particle != nullptr) {
            if (type_.content != base.content) {
                refuseBase("cos-ct-extends.1.4.3.2.2.1",
                           base.content == Content::Mixed
                               ? message("%1 is mixed, so its extension needs mixed=\"true\" too", baseName())
                               : message("%1 is not mixed, so its extension cannot be", baseName()));
            }
            type_.particle = type_.ownParticle != nullptr ? &join(*base.particle, *type_.ownParticle) : base.particle;
        }
        type_.openContent = base.openContent;
    }

    const Particle& join(const Particle& inherited, const Particle& own) {
        if (isAllGroup(inherited) && isAllGroup(own)) {
            return joinAllGroups(inherited, own);
        }
        if (isAllGroup(inherited) || isAllGroup(own)) {
            // cos-all-limited.1
            refuseBase("cos-all-limited.1", message("Extending %1 would put an 'all' group in a sequence with other "
                                                    "content, which is not allowed",
                                                    baseName()));
            return own;
        }
        return synthesiseGroup(context_, type_, Compositor::Sequence, {&inherited, &own});
    }

    const Particle& joinAllGroups(const Particle& inherited, const Particle& own) {
        XSD_ASSERT(isAllGroup(inherited) && isAllGroup(own), return own);
        if (!context_.isVersion11()) {
            refuseBase("cos-all-limited.1", message(version11::extendingAll, baseName()));
        } else if (inherited.minOccurs != own.minOccurs) {
            // cos-particle-extend.3.1
            refuseBase("cos-particle-extend.3.1",
                       message("The 'all' group here must have the same minOccurs as that of %1", baseName()));
        }
        std::vector<const Particle*> particles = inherited.term->as<model::ModelGroup>()->particles;
        const auto& added = own.term->as<model::ModelGroup>()->particles;
        particles.insert(particles.end(), added.begin(), added.end());
        Particle& joined = synthesiseGroup(context_, type_, Compositor::All, std::move(particles));
        joined.minOccurs = own.minOccurs;
        return joined;
    }

    /// The xs:openContent or xs:defaultOpenContent that applies.
    std::optional<NodeSite> wildcardElement() const {
        if (const SchemaNode* own = body_->child(Construct::OpenContent)) {
            return body_.at(*own);
        }
        const SchemaNode* fallback = site_.host->defaultOpenContent;
        if (fallback != nullptr && (type_.content != Content::Empty || fallback->flag(Attribute::AppliesToEmpty))) {
            return site_.defaults().at(*fallback);
        }
        return std::nullopt;
    }

    void addOpenContent() {
        using Mode = model::OpenContent::Mode;
        const std::optional<NodeSite> found = wildcardElement();
        if (!found || found->node->value(Attribute::Mode) == "none" || found->node->children.empty() ||
            type_.content == Content::Simple) {
            return;
        }
        const NodeSite open = *found;
        const Mode mode = open->value(Attribute::Mode) == "suffix" ? Mode::Suffix : Mode::Interleave;
        const model::Wildcard* wildcard = &buildWildcard(context_, open.at(open->children.front()), type_);
        if (const auto& inherited = type_.openContent) {
            wildcard = &uniteWildcards(context_, *wildcard, *inherited->wildcard, type_);
            if (mode == Mode::Suffix && inherited->mode == Mode::Interleave) {
                // cos-ct-extends.1.4.3.2.2.3
                refuseBase("cos-ct-extends.1.4.3.2.2.3",
                           message("%1 has interleaved open content, which an extension cannot narrow to a suffix",
                                   baseName()));
            }
        }
        type_.openContent = {mode, wildcard};
        if (type_.content == Content::Empty) {
            type_.content = Content::ElementOnly;
            type_.particle = &emptySequence();
        }
    }

    BuildContext& context_;
    NodeSite site_;
    /// The xs:simpleContent or xs:complexContent, if any.
    const SchemaNode* wrapper_ = nullptr;
    /// The element that holds the particle and the attributes.
    NodeSite body_;
    ComplexType& type_;
    const ComplexType* complexBase_ = nullptr;
};

} // namespace

void defineComplexType(BuildContext& context, NodeSite site, ComplexType& type) {
    ComplexTypeBuilder(context, site, type).build();
}

const ComplexType& declareAnonymousComplexType(BuildContext& context, NodeSite site, const model::Component& parent) {
    auto& type = context.create<ComplexType>(site, &parent);
    context.declare<defineComplexType>(type, site);
    return type;
}

} // namespace xsd::load
