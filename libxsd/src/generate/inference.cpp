#include "datatypes/datatype.h"
#include "dialects/outline.h"
#include "generate/file_names.h"
#include "generate/result_check.h"
#include "support/assertion.h"
#include "support/names.h"
#include "support/reporter.h"
#include "support/text.h"
#include "xml/files.h"
#include "xml/locator.h"
#include "xsd/generate.h"
#include "xsd/validate.h"

#include <algorithm>
#include <deque>
#include <numeric>
#include <set>

namespace xsd::generate {
namespace {

using datatypes::Builtin;
using dialects::Outline;
using dialects::SchemaOutline;

/// The narrowest of some common types that all the values seen so far belong to.
class TypeGuess {
public:
    void see(std::string_view text) {
        std::erase_if(candidates_, [text = trimmed(text)](Builtin type) {
            return !looksLike(type, text) || !datatypes::Datatype::builtin(type, Version::Xsd10)->accepts(text);
        });
        hasSeen_ = true;
    }

    std::string name() const {
        return "xs:" + std::string(info(candidates_.empty() || !hasSeen_ ? Builtin::String : candidates_.front()).name);
    }

private:
    static bool looksLike(Builtin type, std::string_view text) {
        // "0" and "1" are more likely numbers.
        if (type == Builtin::Boolean) {
            return text.size() > 1;
        }
        if (type == Builtin::AnyUri) {
            const bool hasScheme =
                text.starts_with("http://") || text.starts_with("https://") || text.starts_with("urn:");
            return hasScheme && text.find(' ') == npos;
        }
        // A leading zero marks a code, which is not meant as a number.
        const bool isCode = text.size() > 1 && text[0] == '0' && isDigit(text[1]);
        return !isCode || isDateOrTime(type);
    }

    std::vector<Builtin> candidates_{Builtin::Boolean, Builtin::Integer,  Builtin::Decimal,
                                     Builtin::Double,  Builtin::Date,     Builtin::DateTime,
                                     Builtin::Time,    Builtin::Duration, Builtin::AnyUri};
    bool hasSeen_ = false;
};

/// What the elements of one name, or of one xsi:type, have been seen to hold.
struct ObservedContent {
    const Name* name = nullptr;
    bool isType = false;
    std::size_t count = 0;
    /// In the order first seen, with how often each was there.
    std::vector<std::pair<const Name*, std::size_t>> attributes;
    std::map<const Name*, TypeGuess> attributeTypes;
    std::vector<const Name*> children;
    /// Each sequence of children that was seen, as indexes into `children`. A run of one child is cut to two.
    std::set<std::vector<std::size_t>> sequences;
    TypeGuess text;
    bool hasText = false;
    bool hasCharacters = false;
    bool isNillable = false;
    bool hasXsiType = false;
    /// One in the xsi namespace that XSD does not define, and that no schema may declare.
    bool hasUnknownXsiAttribute = false;
};

/// Splits the children into groups that always come in the same order. Within a group, any order was seen.
std::vector<std::vector<std::size_t>> orderedGroups(const ObservedContent& seen) {
    const std::size_t size = seen.children.size();
    std::vector<std::set<std::size_t>> followers(size);
    for (const auto& sequence : seen.sequences) {
        for (std::size_t i = 1; i < sequence.size(); ++i) {
            followers[sequence[i - 1]].insert(sequence[i]);
        }
    }
    std::vector leadsTo(size, std::vector<bool>(size));
    std::vector<std::size_t> predecessors(size);
    for (std::size_t from = 0; from < size; ++from) {
        std::vector pending{from};
        while (!pending.empty()) {
            const std::size_t next = pending.back();
            pending.pop_back();
            if (!leadsTo[from][next]) {
                leadsTo[from][next] = true;
                ++predecessors[next];
                pending.insert(pending.end(), followers[next].begin(), followers[next].end());
            }
        }
    }
    std::vector<std::size_t> order(size);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t child) { return predecessors[child]; });
    std::vector<std::vector<std::size_t>> groups;
    for (const std::size_t child : order) {
        const auto group = std::ranges::find_if(
            groups, [&](const auto& each) { return leadsTo[child][each.front()] && leadsTo[each.front()][child]; });
        if (group != groups.end()) {
            group->push_back(child);
        } else {
            groups.push_back({child});
        }
    }
    return groups;
}

/// The fewest and the most children of the group in one element.
std::pair<std::ptrdiff_t, std::ptrdiff_t> countsOf(const ObservedContent& seen, const std::vector<std::size_t>& group) {
    std::pair<std::ptrdiff_t, std::ptrdiff_t> counts{PTRDIFF_MAX, 0};
    for (const auto& sequence : seen.sequences) {
        const auto count =
            std::ranges::count_if(sequence, [&](std::size_t child) { return std::ranges::count(group, child) > 0; });
        counts = {std::min(counts.first, count), std::max(counts.second, count)};
    }
    return counts;
}

class Inferrer {
public:
    void see(const xml::Element& element) {
        for (const xml::NamespaceDeclaration& declaration : element.namespaceDeclarations) {
            if (!declaration.prefix.empty()) {
                prefixes_.emplace(declaration.uri, declaration.prefix);
            }
        }
        ObservedContent& declared = observedFor(names_.intern(element.name->namespaceUri, element.name->local), false);
        const xml::Attribute* nil = element.attribute(uri::xsi, "nil");
        declared.isNillable = declared.isNillable || nil != nullptr;
        const Name* type = xsiTypeOf(element);
        declared.hasXsiType = declared.hasXsiType || type != nullptr;
        if (type != nullptr && type->namespaceUri == uri::xsd) {
            // Under xs:anyType, they are checked against the global declarations all the same.
            ObservedContent unused;
            for (const xml::Attribute& attribute : element.attributes) {
                seeAttribute(attribute, unused);
            }
            return;
        }
        ObservedContent& seen = type != nullptr ? observedFor(type, true) : declared;
        ++seen.count;
        for (const xml::Attribute& attribute : element.attributes) {
            seeAttribute(attribute, seen);
        }
        if (nil == nullptr || !contains({"true", "1"}, trimmed(nil->value))) {
            seeContent(element, seen);
        }
    }

    std::vector<GeneratedFile> files(const std::string& mainName) {
        for (const ObservedContent& seen : observed_) {
            SchemaOutline& schema = schemaFor(seen.name->namespaceUri);
            Outline definition = definitionOf(seen, schema);
            schema.root.add(std::move(definition));
        }
        for (const auto& [id, type] : globalAttributes_) {
            schemaFor(names_[id].namespaceUri)
                .root.add(Outline{"attribute"}.set("name", std::string(names_[id].local)).set("type", type.name()));
        }
        FileNames fileNames;
        std::map<std::string, std::string, std::less<>> fileOf;
        for (const SchemaOutline& schema : schemas_) {
            importIntoMain(schema.targetNamespace);
            fileOf.emplace(schema.targetNamespace,
                           fileOf.empty()
                               ? fileNames.keep(mainName)
                               : fileNames.make(stemOf(mainName) + '-' + std::to_string(fileOf.size() + 1), ".xsd"));
        }
        std::vector<GeneratedFile> result;
        for (SchemaOutline& schema : schemas_) {
            for (Outline& child : schema.root.children) {
                if (child.tag == "import") {
                    const auto file = fileOf.find(child.value("namespace"));
                    XSD_ASSERT(file != fileOf.end(), continue);
                    child.set("schemaLocation", locationOf(file->second));
                }
            }
            result.push_back({fileOf.at(schema.targetNamespace), writeDocument(schema.finish().markup())});
        }
        return result;
    }

private:
    void importIntoMain(const std::string& namespaceUri) {
        SchemaOutline& main = schemas_.front();
        main.import(namespaceUri);
        // References to the namespace of XSD need no import, but a document for it is read only if it has one.
        if (namespaceUri == uri::xsd && main.targetNamespace != uri::xsd) {
            main.root.children.insert(main.root.children.begin(), Outline{"import"}.set("namespace", namespaceUri));
        }
    }

    const Name* xsiTypeOf(const xml::Element& element) {
        const xml::Attribute* attribute = element.attribute(uri::xsi, "type");
        const std::string_view name = attribute != nullptr ? trimmed(attribute->value) : "";
        if (name.empty()) {
            return nullptr;
        }
        const std::size_t colon = name.find(':');
        const std::string_view prefix = colon == npos ? "" : name.substr(0, colon);
        return names_.intern(element.namespaceOf(prefix).value_or(""), name.substr(colon + 1));
    }

    ObservedContent& observedFor(const Name* name, bool isType) {
        ObservedContent*& seen = byName_[{name, isType}];
        if (seen == nullptr) {
            seen = &observed_.emplace_back(ObservedContent{name, isType});
        }
        return *seen;
    }

    void seeAttribute(const xml::Attribute& attribute, ObservedContent& seen) {
        const Name* name = names_.intern(attribute.name->namespaceUri, attribute.name->local);
        if (name->namespaceUri == uri::xsi) {
            if (!contains({"type", "nil", "schemaLocation", "noNamespaceSchemaLocation"}, name->local)) {
                seen.hasUnknownXsiAttribute = true;
            }
            return;
        }
        const auto known = std::ranges::find(seen.attributes, name, &std::pair<const Name*, std::size_t>::first);
        // What a DTD has supplied is not required, or the instance would be invalid without its DOCTYPE.
        const std::size_t written = attribute.defaulted ? 0 : 1;
        if (known != seen.attributes.end()) {
            known->second += written;
        } else {
            seen.attributes.emplace_back(name, written);
        }
        TypeGuess& type = name->namespaceUri.empty() ? seen.attributeTypes[name] : globalAttributes_[name->id];
        type.see(attribute.value);
    }

    void seeContent(const xml::Element& element, ObservedContent& seen) {
        std::vector<std::size_t> sequence;
        for (const xml::Element* child : element.children) {
            const Name* name = names_.intern(child->name->namespaceUri, child->name->local);
            const auto index = static_cast<std::size_t>(std::ranges::find(seen.children, name) - seen.children.begin());
            if (index == seen.children.size()) {
                seen.children.push_back(name);
            }
            if (sequence.size() < 2 || sequence.back() != index || sequence[sequence.size() - 2] != index) {
                sequence.push_back(index);
            }
        }
        seen.sequences.insert(std::move(sequence));
        seen.text.see(element.text);
        seen.hasText = seen.hasText || element.hasText() || !trimmed(element.text).empty();
        seen.hasCharacters = seen.hasCharacters || !element.text.empty();
    }

    SchemaOutline& schemaFor(std::string_view namespaceUri) {
        const auto found = std::ranges::find(schemas_, namespaceUri, &SchemaOutline::targetNamespace);
        return found != schemas_.end() ? *found : schemas_.emplace_back(std::string(namespaceUri), Place());
    }

    Outline referenceTo(const Name& name, const char* tag, SchemaOutline& schema) const {
        schema.import(name.namespaceUri);
        const auto prefix = prefixes_.find(name.namespaceUri);
        return Outline{tag}.set(
            "ref", schema.spell(name.namespaceUri, name.local, prefix != prefixes_.end() ? prefix->second : ""));
    }

    Outline definitionOf(const ObservedContent& seen, SchemaOutline& schema) const {
        if (seen.isType) {
            return typeOf(seen, schema).set("name", std::string(seen.name->local));
        }
        Outline element = Outline{"element"}.set("name", std::string(seen.name->local));
        // The instances do not say how the types in xsi:type are related, so such an element takes any.
        if (!seen.hasXsiType && seen.children.empty() && seen.attributes.empty() && !seen.hasUnknownXsiAttribute) {
            element.set("type", seen.text.name());
        } else if (!seen.hasXsiType) {
            element.add(typeOf(seen, schema));
        }
        return seen.isNillable ? element.set("nillable", "true") : element;
    }

    Outline typeOf(const ObservedContent& seen, SchemaOutline& schema) const {
        Outline type{"complexType"};
        Outline& body = seen.children.empty() && seen.hasCharacters
                            ? type.add({"simpleContent"}).add(Outline{"extension"}.set("base", seen.text.name()))
                            : type;
        if (!seen.children.empty()) {
            if (seen.hasText) {
                type.set("mixed", "true");
            }
            type.add(contentOf(seen, schema));
        }
        for (const auto& [name, count] : seen.attributes) {
            Outline& attribute =
                body.add(name->namespaceUri.empty() ? Outline{"attribute"}
                                                          .set("name", std::string(name->local))
                                                          .set("type", seen.attributeTypes.at(name).name())
                                                    : referenceTo(*name, "attribute", schema));
            if (count == seen.count) {
                attribute.set("use", "required");
            }
        }
        if (seen.hasUnknownXsiAttribute) {
            body.add({"anyAttribute"}).set("namespace", std::string(uri::xsi)).set("processContents", "skip");
        }
        return type;
    }

    /// The content model. Each name occurs once in it, so it is deterministic.
    Outline contentOf(const ObservedContent& seen, SchemaOutline& schema) const {
        auto groups = orderedGroups(seen);
        Outline sequence{"sequence"};
        for (std::size_t i = 0; i < groups.size(); ++i) {
            // Neighbours of which there is always exactly one are alternatives.
            std::vector<std::size_t> joined = groups[i];
            for (std::size_t last = i + 1;
                 last < groups.size() && countsOf(seen, joined) == std::pair<std::ptrdiff_t, std::ptrdiff_t>(0, 1);
                 ++last) {
                joined.insert(joined.end(), groups[last].begin(), groups[last].end());
                if (countsOf(seen, joined) == std::pair<std::ptrdiff_t, std::ptrdiff_t>(1, 1)) {
                    i = last;
                    groups[i] = joined;
                }
            }
            Outline choice{"choice"};
            for (const std::size_t child : groups[i]) {
                choice.add(referenceTo(*seen.children[child], "element", schema));
            }
            const auto [least, most] = countsOf(seen, groups[i]);
            sequence.add(choice.children.size() == 1 ? choice.children.front() : choice)
                .setBounds(least == 0 ? "0" : "1", most > 1 ? "unbounded" : "1");
        }
        return sequence.children.size() == 1 && sequence.children.front().tag == "choice" ? sequence.children.front()
                                                                                          : sequence;
    }

    NameTable names_;
    std::deque<ObservedContent> observed_;
    std::map<std::pair<const Name*, bool>, ObservedContent*> byName_;
    /// By Name::id.
    std::map<std::uint32_t, TypeGuess> globalAttributes_;
    std::deque<SchemaOutline> schemas_;
    /// By namespace, the first that the instances use.
    std::map<std::string, std::string, std::less<>> prefixes_;
};

} // namespace
} // namespace xsd::generate

namespace xsd {

Generated infer(const std::vector<std::string>& instancePaths, const std::string& outputPath, const Options& options) {
    const xml::Locator locator(options, instancePaths);
    Reporter reporter(options);
    generate::Inferrer inferrer;
    std::vector<std::shared_ptr<const Source>> instances;
    for (const std::string& path : instancePaths) {
        const ReadResult read = xml::detachedFromFile(locator.resolver().read(path));
        if (!read.source) {
            return {Status::Unreadable, {unreadableFile(path, read)}};
        }
        const auto document = xml::Document::parse(read.source, options, &locator);
        if (document->status() != Status::Valid) {
            return {document->status(), document->diagnostics()};
        }
        for (const Diagnostic& warning : document->diagnostics()) {
            reporter.add(warning);
        }
        instances.push_back(read.source);
        for (const xml::Element* element : document->elements()) {
            inferrer.see(*element);
        }
    }
    std::vector<GeneratedFile> files = inferrer.files(generate::fileNameOf(outputPath));
    if (files.empty()) {
        return {};
    }
    const Schema result = generate::loadResult(files, outputPath, options);
    if (!generate::checkResult(result, reporter)) {
        return generate::outcomeOf(reporter, {});
    }
    for (const auto& instance : instances) {
        generate::checkAcceptance(result, instance, options, locator, reporter);
    }
    return generate::outcomeOf(reporter, std::move(files), Status::Invalid);
}

} // namespace xsd
