#include "conformance/qt3_environment.h"

#include "api/loaded_schema.h"
#include "conformance/suite.h"
#include "validate/assess.h"
#include "validate/node_builder.h"
#include "xml/dtd.h"
#include "xml/locator.h"
#include "xpath/functions.h"

namespace xsd::test {
namespace {

using xpath::Node;
using xpath::NodeKind;

void addAttributes(xpath::Forest& forest, Node& element, const xml::Reader& reader) {
    using Type = xml::AttributeDefinition::Type;
    for (const xml::Attribute& attribute : reader.token().attributes) {
        Node& node =
            forest.add(NodeKind::Attribute, &element, validation::nodeNameOf(*attribute.name), attribute.value);
        const xml::AttributeDefinition* definition =
            reader.dtd() ? reader.dtd()->attribute(reader.token().name->written, attribute.name->written) : nullptr;
        const Type type = definition != nullptr ? definition->type : Type::CData;
        node.isDeclaredId = type == Type::Id || attribute.name->is(uri::xml, "id");
        node.isDeclaredIdRefs = type == Type::IdRef || type == Type::IdRefs;
    }
}

void readUntyped(xpath::Forest& forest, Node& document, xml::Reader& reader) {
    const xml::Token& token = reader.token();
    for (Node* parent = &document; reader.next() != xml::Event::End;) {
        if (token.event == xml::Event::StartTag) {
            parent = &validation::addElementNode(forest, parent, reader, false);
            addAttributes(forest, *parent, reader);
        } else if (token.event == xml::Event::EndTag) {
            parent = parent->parent;
        } else {
            validation::addLeafNode(forest, *parent, token);
        }
    }
}

} // namespace

Qt3Environment::Qt3Environment(const xml::Element* description, const std::string& testSetPath)
    : names_{.namespaces = {{"xs", std::string(uri::xsd)},
                            {"xsi", std::string(uri::xsi)},
                            {"fn", std::string(xpath::functionNamespace)}},
             .baseUri = "file://" + testSetPath},
      context_{Limits().xpathSteps} {
    if (description != nullptr) {
        for (const xml::Element* schema : childrenNamed(*description, "schema")) {
            schema_ = Schema::load({pathFrom(*schema, valueOf(*schema, "file"))}, {.version = Version::Xsd11});
        }
        for (const xml::Element* part : description->children) {
            add(*part);
        }
    }
}

xpath::Sequence Qt3Environment::evaluate(const std::string& text) {
    return xpath::Expression(text, names_).evaluate(item_ ? &*item_ : nullptr, variables_, context_);
}

xpath::Sequence Qt3Environment::evaluateCheck(const std::string& text, const xpath::Sequence& result) {
    xpath::StaticContext names = names_;
    names.variables = {"result"};
    return xpath::Expression(text, names).evaluate(nullptr, {&result, 1}, context_);
}

const Node& Qt3Environment::parse(const std::string& text) {
    return *read(Source::fromText("expected.xml", text), false);
}

void Qt3Environment::add(const xml::Element& part) {
    const std::string_view kind = part.name->local;
    const std::string uri = valueOf(part, "uri");
    if (kind == "namespace") {
        const std::string prefix = valueOf(part, "prefix");
        if (prefix.empty()) {
            names_.defaultNamespace = uri;
        } else {
            names_.namespaces[prefix] = uri;
        }
    } else if (kind == "static-base-uri") {
        names_.baseUri = uri == "#UNDEFINED" ? "" : uri;
    } else if (kind == "param") {
        addVariable(valueOf(part, "name"), evaluate(valueOf(part, "select")));
    } else if (kind == "source") {
        addSource(part);
    } else if (kind == "collection") {
        xpath::Sequence& items = context_.collections[uri.empty() ? uri : xpath::resolveReference(uri, names_.baseUri)];
        for (const xml::Element* source : childrenNamed(part, "source")) {
            items.emplace_back(*addSource(*source));
        }
        for (const xml::Element* query : childrenNamed(part, "query")) {
            std::ranges::move(evaluate(std::string(query->text)), std::back_inserter(items));
        }
    }
}

const Node* Qt3Environment::addSource(const xml::Element& source) {
    const std::string path = pathFrom(source, valueOf(source, "file"));
    const std::string validation = valueOf(source, "validation");
    const auto text = FileResolver().read(path).source;
    const bool validates = schema_ && (validation == "strict" || validation == "lax");
    const Node* document = text ? read(text, validates) : nullptr;
    if (document == nullptr) {
        return nullptr;
    }
    const std::string uri = xpath::resolveReference(valueOf(source, "uri"), names_.baseUri);
    if (source.attribute("uri") != nullptr) {
        const auto named = Source::fromText(uri, {});
        const_cast<Node*>(document)->source = named.get();
        kept_.push_back(named);
        context_.documents[uri] = document;
    }
    context_.documents["file://" + path] = document;
    const std::string role = valueOf(source, "role");
    if (role == ".") {
        item_ = *document;
    } else if (!role.empty()) {
        addVariable(role.substr(1), {*document});
    }
    return document;
}

const Node* Qt3Environment::read(const std::shared_ptr<const Source>& source, bool validates) {
    const Options options;
    const xml::Locator locator(options, {source->path()});
    Reporter reporter;
    xml::Reader reader(*source, reporter, &locator);
    Node& document = forest_.add(NodeKind::Document, nullptr);
    document.source = source.get();
    if (validates) {
        validation::NodeBuilder builder(forest_, reader, &document);
        validation::assess(*schema_->loaded().compiled, reader, reporter, builder);
    } else {
        readUntyped(forest_, document, reader);
    }
    kept_.insert(kept_.end(), {source, reader.keepNames()});
    return validates || reporter.errorCount() == 0 ? &document : nullptr;
}

void Qt3Environment::addVariable(std::string name, xpath::Sequence value) {
    names_.variables.push_back(std::move(name));
    variables_.push_back(std::move(value));
}

} // namespace xsd::test
