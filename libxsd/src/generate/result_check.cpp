#include "generate/result_check.h"

#include "api/loaded_schema.h"
#include "model/describe.h"
#include "validate/assess.h"
#include "xml/uri.h"

#include <algorithm>
#include <set>

namespace xsd::generate {
namespace {

/// Puts the files of a result in front of those that the job could read.
class ResultResolver final : public Resolver {
public:
    explicit ResultResolver(const std::shared_ptr<const Resolver>& others)
        : others_(others ? others : std::make_shared<FileResolver>()) {}

    void add(const std::string& path, const std::string& text) {
        sources_.emplace(canonicalPath(path), Source::fromText(path, text));
    }

    ReadResult read(const std::string& path) const override {
        const auto found = sources_.find(canonicalPath(path));
        return found != sources_.end() ? ReadResult{found->second} : others_->read(path);
    }

    std::string canonicalPath(const std::string& path) const override { return others_->canonicalPath(path); }

private:
    std::shared_ptr<const Resolver> others_;
    std::map<std::string, std::shared_ptr<const Source>> sources_;
};

/// Reports a diagnostic about a result in the job's own words. A limit stays what it is.
void passOn(const Diagnostic& fault, Message text, Reporter& reporter) {
    if (fault.code == "limit-exceeded") {
        reporter.add(fault);
    } else {
        reporter.add({fault.severity, "faulty-result", std::move(text), fault.location, fault.related, fault.witness});
    }
}

/// Spells out a definition, with its local parts in place and other global components by name.
class Signature {
public:
    Signature(const model::Component& definition, const Renamings& renamings) : renamings_(renamings) {
        addDefinition(definition);
    }

    const std::string& text() const { return text_; }

    static std::string nameOf(const model::Component& component, const Renamings& renamings) {
        const std::string kind = std::to_string(static_cast<int>(component.kind));
        if (component.name == nullptr) {
            return kind + "{}";
        }
        const auto renamed = renamings.find(&component);
        const std::string local = renamed != renamings.end() ? renamed->second : std::string(component.name->local);
        return kind + '{' + std::string(component.name->namespaceUri) + '}' + local;
    }

private:
    void add(std::string_view word) { text_.append(word).push_back(' '); }
    void addNumber(std::uint64_t number) { add(std::to_string(number)); }
    void addFlag(bool flag) { add(flag ? "yes" : "no"); }

    void add(model::DerivationSet methods) {
        using enum model::Derivation;
        for (const model::Derivation method : {Extension, Restriction, Substitution}) {
            addFlag(methods.contains(method));
        }
    }

    void add(const std::optional<model::ValueConstraint>& constraint) {
        if (constraint) {
            addFlag(constraint->fixed);
            add(constraint->lexicalForm);
        }
    }

    void addPart(const model::Component* part) {
        if (part == nullptr) {
            add("-");
        } else if (part->global || renamings_.contains(part) || !seen_.insert(part).second) {
            add(nameOf(*part, renamings_));
        } else {
            addDefinition(*part);
        }
    }

    template <class Part>
    void addParts(const std::vector<const Part*>& parts) {
        addNumber(parts.size());
        for (const Part* part : parts) {
            addPart(part);
        }
    }

    void addDefinition(const model::Component& component) {
        add(nameOf(component, renamings_));
        if (const auto* element = component.as<model::ElementDeclaration>()) {
            addElement(*element);
        } else if (const auto* attribute = component.as<model::AttributeDeclaration>()) {
            addPart(attribute->type);
            add(attribute->valueConstraint);
        } else if (const auto* simple = component.as<model::SimpleType>()) {
            addPart(simple->base);
            addPart(simple->itemType);
            addParts(simple->memberTypes);
        } else if (const auto* complex = component.as<model::ComplexType>()) {
            addComplexType(*complex);
        } else if (const auto* attributes = component.as<model::AttributeGroup>()) {
            addAttributes(attributes->attributeUses, attributes->attributeWildcard);
        } else if (const auto* definition = component.as<model::GroupDefinition>()) {
            addPart(definition->modelGroup);
        } else if (const auto* group = component.as<model::ModelGroup>()) {
            addNumber(static_cast<std::uint64_t>(group->compositor));
            addParts(group->particles);
        } else if (const auto* particle = component.as<model::Particle>()) {
            addNumber(particle->minOccurs);
            addNumber(particle->maxOccurs);
            addPart(particle->groupDefinition != nullptr ? particle->groupDefinition : particle->term);
        } else if (const auto* wildcard = component.as<model::Wildcard>()) {
            addNumber(static_cast<std::uint64_t>(wildcard->processContents));
            add(model::describe(wildcard->constraint).text());
        } else if (const auto* alternative = component.as<model::TypeAlternative>()) {
            addPart(alternative->type);
        }
    }

    void addElement(const model::ElementDeclaration& element) {
        addPart(element.type);
        addParts(element.alternatives);
        addParts(element.heads);
        addNumber(element.identityConstraints.size());
        add(element.valueConstraint);
        add(element.block);
        addFlag(element.nillable);
        addFlag(element.abstract);
    }

    void addComplexType(const model::ComplexType& type) {
        addPart(type.base);
        addNumber(static_cast<std::uint64_t>(type.derivation));
        addNumber(static_cast<std::uint64_t>(type.content));
        // Nothing can be derived from an anonymous type.
        if (type.name != nullptr) {
            add(type.block);
            add(type.final);
        }
        addPart(type.ownParticle);
        if (type.openContent) {
            addNumber(static_cast<std::uint64_t>(type.openContent->mode));
            addDefinition(*type.openContent->wildcard);
        }
        addAttributes(type.attributeUses, type.attributeWildcard);
        addNumber(type.assertions.size());
    }

    void addAttributes(std::vector<const model::AttributeUse*> uses, const model::Wildcard* wildcard) {
        std::ranges::sort(uses, {}, [](const model::AttributeUse* use) {
            return std::pair(use->name->local, use->name->namespaceUri);
        });
        for (const model::AttributeUse* use : uses) {
            addPart(use->declaration);
            addFlag(use->required);
            add(use->valueConstraint);
        }
        if (wildcard != nullptr) {
            addDefinition(*wildcard);
        }
    }

    const Renamings& renamings_;
    std::set<const model::Component*> seen_;
    std::string text_;
};

std::map<std::string, const model::Component*> definitionsByName(const model::Schema& schema,
                                                                 const Renamings& renamings) {
    std::map<std::string, const model::Component*> definitions;
    for (const model::Component* global : schema.globals) {
        if (global->syntax != nullptr && global->kind != model::Kind::IdentityConstraint) {
            definitions.emplace(Signature::nameOf(*global, renamings), global);
        }
    }
    for (const auto& [component, name] : renamings) {
        definitions.emplace(Signature::nameOf(*component, renamings), component);
    }
    return definitions;
}

} // namespace

Schema loadResult(const std::vector<GeneratedFile>& files, const std::string& mainPath, Options options) {
    const std::string folder(xml::folderOf(mainPath));
    const auto resolver = std::make_shared<ResultResolver>(options.resolver);
    for (const GeneratedFile& file : files) {
        resolver->add(folder + file.name, file.text);
    }
    options.resolver = resolver;
    // The caller's cache is for the files as they are on disk.
    options.cache = nullptr;
    return Schema::load({folder + files.front().name}, options);
}

bool checkResult(const Schema& result, Reporter& reporter) {
    for (const Diagnostic& fault : result.diagnostics()) {
        if (fault.severity == Severity::Error) {
            passOn(fault, message("The result would have an error: %1", fault.message), reporter);
        } else if (fault.code == "cos-nonambig") {
            passOn(fault, message("Other programs may refuse the result: %1", fault.message), reporter);
        }
    }
    return result.status() == Status::Valid;
}

void checkAcceptance(const Schema& result, const std::shared_ptr<const Source>& instance, const Options& options,
                     const xml::Locator& locator, Reporter& reporter) {
    Reporter faults(options);
    validation::assess(*result.loaded().compiled, instance, options, faults, {.locator = &locator});
    for (const Diagnostic& fault : faults.diagnostics()) {
        if (fault.severity == Severity::Error) {
            passOn(fault, message("The result would refuse this instance: %1", fault.message), reporter);
        }
    }
}

std::vector<const model::Component*> differingComponents(const model::Schema& original, const Renamings& renamings,
                                                         const model::Schema& result) {
    const Renamings none;
    auto unmatched = definitionsByName(result, none);
    std::vector<const model::Component*> differing;
    for (const auto& [name, definition] : definitionsByName(original, renamings)) {
        const auto copy = unmatched.extract(name);
        if (copy.empty() || Signature(*definition, renamings).text() != Signature(*copy.mapped(), none).text()) {
            differing.push_back(definition);
        }
    }
    for (const auto& [name, definition] : unmatched) {
        differing.push_back(definition);
    }
    return differing;
}

Generated outcomeOf(Reporter& reporter, std::vector<GeneratedFile> files, Status onError) {
    const Status status = reporter.status(onError);
    if (status != Status::Valid) {
        files.clear();
    }
    return {status, reporter.takeSorted(), std::move(files)};
}

} // namespace xsd::generate
