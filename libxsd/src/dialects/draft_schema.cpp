// DraftReader: the schema, its references and its particles.
#include "dialects/draft_reader.h"

#include "dialects/any_order.h"
#include "dialects/draft_types.h"
#include "dialects/syntax_checker.h"
#include "model/dialect_rules.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>
#include <iterator>

namespace xsd::dialects {

DraftReader::DraftReader(const xml::Element& root, Dialect dialect, const Job& job)
    : dialect_(dialect),
      isInDraftNamespace_(!root.name->namespaceUri.empty()),
      job_(job),
      index_(root, job),
      schema_(std::string(namespaceDefinedBy(root)), placeOf(root)) {
    // Paths and values may use any of the document's prefixes.
    for (const xml::Element* element : root.document->elements()) {
        for (const xml::NamespaceDeclaration& binding : element->namespaceDeclarations) {
            if (!binding.prefix.empty() && !isDraftNamespace(binding.uri)) {
                schema_.spell(binding.uri, {}, binding.prefix);
            }
        }
    }
    copy(root, schema_.root,
         {"version", "id", "blockDefault", "finalDefault", "elementFormDefault", "attributeFormDefault"});
    schema_.root.isFaulty = root.repaired;
    if (root.attribute("targetNamespace") != nullptr && schema_.targetNamespace.empty()) {
        job.reporter.warning("dialect-approximation", placeOf(root, "targetNamespace"),
                             message("An empty target namespace is read as none"));
    }
    if (dialect == Dialect::Late1999 && root.attribute("elementFormDefault") == nullptr) {
        schema_.root.set("elementFormDefault", "qualified");
    }
    for (const xml::Element* child : root.children) {
        if (child->name->local != "annotation" && !readEntity(*child, job, *entities)) {
            addDefinition(*child, schema_.root);
        }
    }
    std::ranges::move(helpers_, std::back_inserter(schema_.root.children));
}

bool DraftReader::isDraftNamespace(std::string_view uri) {
    return uri == uri::xsd || uri == uri::xsdOctober2000 || uri == uri::xsdApril2000 ||
           (uri.starts_with("http://www.w3.org/") && uri.find("-xmlschema") != npos);
}

void DraftReader::breach(std::string_view code, const xml::Element& element, Place place, Message text) const {
    if (element.repaired) {
        return;
    }
    if (isInDraftNamespace_) {
        job_.reporter.error(code, place, std::move(text));
    } else {
        job_.reporter.warning("dialect-departure", place, std::move(text));
    }
}

void DraftReader::warnOfNoEffect(Place place, std::string_view construct) const {
    job_.reporter.warning("dialect-departure", place,
                          message("In %1, %2 has no effect here", describe(dialect_), quote(construct)));
}

void DraftReader::mark(Outline& outline, std::string_view name) {
    if (job_.purpose == Purpose::Loading) {
        outline.set(schema_.spell(model::markNamespace, name), "true");
    }
}

void DraftReader::copyAttributes(const xml::Element& element, Outline& outline,
                                 const std::vector<std::string_view>& names) {
    for (const xml::Attribute& attribute : element.attributes) {
        const std::string name(attribute.name->written);
        if (attribute.defaulted || !contains(names, name)) {
            continue;
        }
        std::string value(attribute.value);
        constexpr std::string_view oldWord = "equivClass";
        while (name.starts_with("block") && value.find(oldWord) != npos) {
            value.replace(value.find(oldWord), oldWord.size(), "substitution");
        }
        outline.set(name, value, element.place(attribute.valueSpan));
    }
}

void DraftReader::copy(const xml::Element& element, Outline& outline, const std::vector<std::string_view>& names) {
    copyAttributes(element, outline, names);
    copyAnnotation(element, outline);
}

DraftReader::Resolved DraftReader::resolve(const xml::Element& element, std::string_view written,
                                           const std::vector<std::string_view>& tags) const {
    const xml::QNameParts name = xml::splitQName(written).value_or(xml::QNameParts{{}, written});
    const std::string_view own = index_.namespaceOf(element);
    const std::string_view bound = element.namespaceOf(name.prefix).value_or("");
    const bool isLoose = name.prefix.empty() && (bound.empty() || bound == own || isDraftNamespace(bound));
    const xml::Element* definition = index_.find(isLoose ? own : bound, name.local, tags);
    const bool mayBeBuiltin = tags == typeTags && isDraftBuiltin(name.local);
    const bool isBoundToBuiltins = dialect_ != Dialect::Late1999 && isDraftNamespace(bound) && bound != own;
    if (mayBeBuiltin && (isBoundToBuiltins || (definition == nullptr && (isLoose || isDraftNamespace(bound))))) {
        return {uri::xsd, name.local, nullptr, true};
    }
    if (isLoose) {
        return {own, name.local, definition};
    }
    return {isDraftNamespace(bound) ? uri::xsd : bound, name.local, definition};
}

// QName Interpretation
void DraftReader::checkSpelling(const xml::Element& element, std::string_view written, const Resolved& name,
                                Place place) const {
    if (!isInDraftNamespace_ || dialect_ == Dialect::Late1999) {
        return;
    }
    const std::string_view bound = element.namespaceOf("").value_or("");
    const bool isFound = name.isBuiltin || name.definition != nullptr;
    const bool isMeant = name.isBuiltin ? isDraftNamespace(bound) : bound == name.namespaceUri;
    if (isFound && !isMeant && written.find(':') == npos) {
        job_.reporter.warning(
            "dialect-departure", place,
            message(
                "By %1, %2 is in the default namespace, which has no such name. It is read as tools of the time did",
                describe(dialect_), quote(written)));
    } else if (name.isBuiltin && isNameOfLaterType(name.local)) {
        job_.reporter.warning(
            "dialect-departure", place,
            message("In %1, there is no type %2. It is read as in XSD", describe(dialect_), quote(written)));
    }
}

void DraftReader::refer(Outline& outline, const std::string& attribute, const xml::Element& element,
                        std::string_view from, const std::vector<std::string_view>& tags, std::string_view encoding) {
    std::string names;
    if (element.attribute(from) != nullptr && valueIn(element, from).empty()) {
        // For the loader to refuse.
        outline.set(attribute, "", placeOf(element, from));
    }
    for (const std::string_view written : tokens(valueIn(element, from))) {
        const Resolved name = resolve(element, written, tags);
        const bool isUnbound = written.find(':') != npos && !element.namespaceOf(written.substr(0, written.find(':')));
        const Place place = placeOf(element, from);
        checkSpelling(element, written, name, place);
        if (name.isBuiltin) {
            useBuiltin(outline, attribute, name.local, place, job_, encoding);
        } else if (isUnbound) {
            outline.set(attribute, std::string(written), place);
        } else {
            const std::string_view prefix = written.substr(0, written.find(':') != npos ? written.find(':') : 0);
            outline.set(attribute, schema_.spell(name.namespaceUri, name.local, prefix), place);
        }
        names.append(names.empty() ? "" : " ").append(outline.value(attribute));
    }
    if (names.find(' ') != npos) {
        outline.set(attribute, names, placeOf(element, from));
    }
}

void DraftReader::addDefinition(const xml::Element& element, Outline& parent) {
    const std::string_view tag = element.name->local;
    if (tag == "element" || tag == "attribute") {
        parent.add(tag == "element" ? elementOf(element) : attributeOf(element));
    } else if (contains(typeTags, tag)) {
        parent.add(typeOf(element));
    } else if (tag == "group" || tag == "modelGroup") {
        Outline& group = parent.add(Outline::of("group", element));
        copy(element, group, {"name", "id"});
        const Outline content = implicitGroupOf(element, false);
        const bool needsSequence = content.tag == "group" || content.has("minOccurs") || content.has("maxOccurs");
        Outline& holder = needsSequence ? group.add(group.part("sequence")) : group;
        holder.add(content);
    } else if (tag == "attributeGroup" || tag == "attrGroup") {
        Outline& group = parent.add(Outline::of("attributeGroup", element));
        copy(element, group, {"name", "id"});
        addAttributes(element, group);
    } else if (tag == "notation") {
        copy(element, parent.add(Outline::of("notation", element)), {"id", "name", "public", "system"});
    } else {
        addComposition(element, parent);
    }
}

void DraftReader::addComposition(const xml::Element& element, Outline& parent) {
    Outline outline = Outline::of(std::string(element.name->local), element);
    copy(element, outline, {"id", "schemaLocation", "namespace"});
    // Section 6.2.2 of April 2000 lets a document import its own namespace.
    if (dialect_ == Dialect::April2000 && outline.tag == "import" &&
        valueIn(element, "namespace") == schema_.targetNamespace) {
        const xml::Element* target = index_.targetOf(element);
        if (!outline.has("schemaLocation")) {
            return;
        }
        if (target == nullptr || namespaceDefinedBy(*target) == schema_.targetNamespace) {
            outline.tag = "include";
            outline.remove("namespace");
        }
    }
    for (const xml::Element* child : element.children) {
        if (child->name->local != "annotation") {
            addDefinition(*child, outline);
        }
    }
    parent.add(std::move(outline));
}

void DraftReader::setBounds(const xml::Element& element, Outline& outline) const {
    const std::string least(element.attribute("minOccurs") != nullptr ? valueIn(element, "minOccurs") : "1");
    const std::string_view most = valueIn(element, "maxOccurs");
    if (most == "*") {
        outline.setBounds(least, "unbounded");
    } else if (!most.empty()) {
        outline.setBounds(least, std::string(most));
    } else if (dialect_ == Dialect::October2000 || least == "0") {
        outline.setBounds(least, "1");
    } else {
        // Before October 2000, maxOccurs defaulted to minOccurs.
        outline.setBounds(least, least);
    }
}

Outline DraftReader::particleOf(const xml::Element& element) {
    const std::string_view tag = element.name->local;
    if (tag == "element") {
        return elementOf(element);
    }
    if (tag == "any") {
        Outline wildcard = wildcardOf(element);
        setBounds(element, wildcard);
        return wildcard;
    }
    const bool isReference = tag == "modelGroupRef" || (tag == "group" && element.attribute("ref") != nullptr);
    Outline outline = Outline::of(std::string(tag), element);
    if (isReference) {
        outline.tag = "group";
    } else if (tag == "group") {
        outline.tag = compositorOf(element);
    }
    copy(element, outline, {"id"});
    refer(outline, "ref", element, tag == "modelGroupRef" ? "name" : "ref", {"group", "modelGroup"});
    addParticles(element, outline);
    setBounds(element, outline);
    if (outline.tag == "all" && dialect_ == Dialect::April2000) {
        completeAllGroup(element, outline);
    }
    return outline;
}

// All Group Limited, which in April 2000 leaves the group no bounds, but lets it hold groups and wildcards.
void DraftReader::completeAllGroup(const xml::Element& element, Outline& all) {
    if (all.value("minOccurs") == "0") {
        breach("cos-all-limited.1.2", element, placeOf(element, "minOccurs"),
               message("In %1, an 'all' group must occur exactly once", describe(dialect_)));
    }
    const auto isPlain = [](const Outline& member) { return member.tag == "element" || member.tag == "annotation"; };
    const auto repeats = [](const Outline& particle) {
        return particle.has("maxOccurs") && particle.value("maxOccurs") != "0";
    };
    const auto isBeside = [&element](const xml::Element* other) {
        return other != &element && contains(particleTags, other->name->local);
    };
    if (const auto member = std::ranges::find_if(all.children, repeats); member != all.children.end()) {
        breach("cos-all-limited.2", element, member->place,
               message("In %1, a member of an 'all' group can occur at most once", describe(dialect_)));
        member->setBounds("0", "1");
    }
    // One that repeats or has siblings stays as it is, for the loader to refuse.
    if (std::ranges::all_of(all.children, isPlain) || repeats(all) ||
        std::ranges::any_of(element.parent->children, isBeside)) {
        return;
    }
    std::vector<Outline> annotation;
    if (all.children.front().tag == "annotation") {
        annotation.push_back(all.children.front());
        all.children.erase(all.children.begin());
    }
    all.tag = "sequence";
    allowAnyOrder(all, schema_, job_);
    all.children.insert(all.children.begin(), annotation.begin(), annotation.end());
}

std::string DraftReader::compositorOf(const xml::Element& element) {
    const std::string_view order = valueIn(element, "order");
    return order == "choice" || order == "all" ? std::string(order) : "sequence";
}

void DraftReader::addParticles(const xml::Element& holder, Outline& group) {
    for (const xml::Element* child : holder.children) {
        if (contains(particleTags, child->name->local)) {
            group.add(particleOf(*child));
        }
    }
}

Outline DraftReader::implicitGroupOf(const xml::Element& holder, bool isMixed) {
    const bool repeats = isMixed && holder.attribute("order") == nullptr;
    Outline group{repeats ? "choice" : compositorOf(holder), placeOf(holder)};
    addParticles(holder, group);
    if (group.children.size() == 1 && !contains({"element", "any"}, group.children.front().tag)) {
        return group.children.front();
    }
    return repeats ? group.setBounds("0", "unbounded") : group;
}

void translateDraft(const xml::Element& root, Dialect dialect, const Job& job, Translation& translation) {
    SyntaxChecker checker(dialect, job.reporter);
    const DraftReader reader(checker.check(root), dialect, job);
    translation.rules.builtinTypes = draftBuiltins();
    translation.schemas.push_back(reader.finish());
    xml::Conventions& conventions = translation.rules.conventions;
    conventions.entities = reader.entities;
    conventions.aliases = {{std::string(uri::xsiApril2000), std::string(uri::xsi)},
                           {std::string(uri::xsiOctober2000), std::string(uri::xsi)}};
    if (dialect == Dialect::Late1999 && namespaceDefinedBy(root).empty()) {
        // An instance then named the schema's file as its namespace.
        conventions.pinnedPrefixes[""] = "";
    }
}

} // namespace xsd::dialects
