#include "assist/quick_fixes.h"

#include "assist/completion.h"
#include "assist/schema_text.h"
#include "model/describe.h"
#include "support/spelling.h"
#include "support/text.h"
#include "xml/characters.h"
#include "xml/locator.h"
#include "xml/uri.h"

#include <algorithm>

namespace xsd::assist {
namespace {
class FixFinder {
public:
    FixFinder(const DocumentContext& context, Span span)
        : context_(context),
          schema_(context.components()),
          span_(span),
          document_(context),
          element_(document_.tree().elementAt(span.begin)) {}

    std::vector<Change> find(std::string_view code) {
        if (element_ == nullptr || schema_ == nullptr || code.starts_with("wf-")) {
            return {};
        }
        attribute_ = attributeAt(*element_, span_.begin);
        if (code == "cvc-complex-type.4") {
            addMissingAttributes();
        } else if (code.starts_with("src-resolve.4")) {
            importLoaded();
        } else {
            respell(code.starts_with("cvc-enumeration") || code.starts_with("cvc-identity-constraint.4.3") ||
                    code.starts_with("cvc-id.1"));
        }
        if (code == "src-resolve" && attribute_ != nullptr) {
            supplyComponent();
        } else if (attribute_ != nullptr && attribute_->nameSpan == span_) {
            add(message("Remove the attribute %1", quote(attribute_->name->written)),
                [&](EditBuilder& editing) { editing.removeFromTag(*element_, attribute_->span()); });
        } else if (code == "cvc-complex-type.2.4") {
            std::ranges::move(contentFixes(context_, document_, *element_), std::back_inserter(fixes_));
        }
        return std::move(fixes_);
    }

private:
    void add(Message title, const std::function<void(EditBuilder&)>& operation) {
        if (Change change = attempt(schema_, std::move(title), operation)) {
            fixes_.push_back(std::move(change));
        }
    }

    /// Offers the completion that is spelt most like the faulty word. With `mayListAll`, a short list is offered whole.
    void respell(bool mayListAll) {
        constexpr std::size_t few = 6;
        Completions completions = complete(
            context_, span_.begin + (attribute_ != nullptr || span_ == element_->nameSpan ? 0 : span_.size()), false);
        const auto localOf = [](std::string_view name) { return name.substr(name.find(':') + 1); };
        const std::string_view written = context_.source->text(completions.word);
        std::vector<std::string_view> names;
        for (const Proposal& proposal : completions.proposals) {
            names.push_back(mayListAll ? proposal.label : localOf(proposal.label));
        }
        const std::string_view wanted = mayListAll ? written : localOf(written);
        const auto same = std::ranges::find(names, wanted);
        const auto best =
            same != names.end() ? std::optional<std::size_t>(same - names.begin()) : closestSpelling(wanted, names);
        for (std::size_t i = 0; i < names.size(); ++i) {
            Proposal& proposal = completions.proposals[i];
            if ((i == best || (mayListAll && names.size() <= few)) &&
                applied(*context_.source, proposal.change.fix.edits) != context_.source->text()) {
                proposal.change.fix.title = proposal.label == written
                                                ? message("Put %1 in the right namespace", quote(written))
                                                : message("Change to %1", quote(proposal.label));
                fixes_.insert(i == best ? fixes_.begin() : fixes_.end(), std::move(proposal.change));
            }
        }
    }

    void addMissingAttributes() {
        const model::ComplexType* type = document_.complexTypeOf(*element_);
        if (type == nullptr) {
            return;
        }
        for (const model::AttributeUse* use : type->attributeUses) {
            if (const Name& name = *use->name;
                use->required && element_->attribute(name.namespaceUri, name.local) == nullptr) {
                add(message("Add the attribute %1", quote(name.local)), [&](EditBuilder& editing) {
                    const model::ValueConstraint* constraint = use->effectiveValueConstraint();
                    editing.setAttribute(
                        *element_,
                        editing.prefixesOf(*element_).prefixFor(element_, name.namespaceUri).append(name.local),
                        (constraint != nullptr ? constraint->lexicalForm : "") + focusMark);
                });
            }
        }
    }

    void importLoaded() {
        for (const model::Reference& reference : schema_->references) {
            if (reference.place.span == span_ && reference.place.source->path() == context_.source->path()) {
                add(message("Import %1", quote(reference.to->name->namespaceUri)),
                    [&](EditBuilder& editing) { addImportOf(editing, *reference.to); });
                return;
            }
        }
    }

    void addImportOf(EditBuilder& editing, const model::Component& component) const {
        const xml::Element& root = *document_.tree().root();
        if (component.document != nullptr) {
            ensureImport(editing, root, *component.document);
            return;
        }
        const std::string namespaceUri(component.name->namespaceUri);
        insertInOrder(editing, root, {xsdMarkup(root, "import", {{"namespace", namespaceUri}})});
    }

    void declare(Message title, std::string_view name, std::string_view tag, const std::vector<xml::Markup>& children) {
        const xml::Markup markup = xsdMarkup(*document_.tree().root(), tag, {{"name", std::string(name)}}, children);
        add(std::move(title), [&](EditBuilder& editing) { insertGlobal(editing, *element_, focused(markup)); });
    }

    void supplyComponent() {
        const auto name = xml::splitQName(context_.source->text(span_));
        const auto space = symbolSpaceNamedBy(*element_, attribute_->name->local);
        const auto namespaceUri = name && space ? element_->namespaceOf(name->prefix) : std::nullopt;
        if (!namespaceUri) {
            return;
        }
        useNeighbour(*namespaceUri, name->local);
        if (*namespaceUri != targetNamespaceOf(*element_) || space == model::SymbolSpace::IdentityConstraint) {
            return;
        }
        const xml::Element& root = *document_.tree().root();

        const Message quoted = quote(name->local);
        const std::string_view tag = space == model::SymbolSpace::Element ? "element" : element_->name->local;
        if (space != model::SymbolSpace::Type) {
            declare(message("Declare %1", quoted), name->local, tag,
                    tag == "group" ? std::vector{xsdMarkup(root, "sequence")} : std::vector<xml::Markup>());
            return;
        }
        const bool mustBeComplex = element_->parent->name->local == "complexContent";
        if (mustBeComplex || tag == "element" || tag == "alternative") {
            declare(message("Declare the complex type %1", quoted), name->local, "complexType",
                    {xsdMarkup(root, "sequence")});
        }
        if (!mustBeComplex) {
            declare(message("Declare the simple type %1", quoted), name->local, "simpleType",
                    {xsdMarkup(root, "restriction", {{"base", xsdMarkup(root, "string").name}})});
        }
    }

    /// A file in the same folder may define the name.
    void useNeighbour(std::string_view namespaceUri, std::string_view local) {
        if (!context_.listFolder) {
            return;
        }
        const std::string folder(xml::folderOf(context_.source->path()));
        const xml::Locator locator(context_.options, {});
        const xml::Element& root = *document_.tree().root();
        for (const std::string& file : context_.listFolder(folder)) {
            const xml::Located found = file.ends_with(".xsd") ? locator.open(folder + file) : xml::Located();
            const auto tree =
                found && found.source->text().find(local) != npos ? xml::Document::parse(found.source) : nullptr;
            const xml::Element* theirs = tree ? tree->root() : nullptr;
            if (theirs == nullptr || targetNamespaceOf(*theirs) != namespaceUri ||
                found.source->path() == context_.source->path() ||
                std::ranges::none_of(theirs->children,
                                     [local](auto child) { return valueOf(*child, "name") == local; })) {
                continue;
            }
            const bool includes = namespaceUri == targetNamespaceOf(root);
            xml::Markup markup = xsdMarkup(root, includes ? "include" : "import");
            if (!includes && !namespaceUri.empty()) {
                markup.set("namespace", std::string(namespaceUri));
            }
            add(includes ? message("Include %1", quote(file)) : message("Import %1", quote(file)),
                [&](EditBuilder& editing) {
                    insertInOrder(editing, root, {markup.set("schemaLocation", xml::uriOfPath(file))});
                });
        }
    }

    const DocumentContext& context_;
    const model::Schema* schema_;
    Span span_;
    AssessedDocument document_;
    const xml::Element* element_;
    const xml::Attribute* attribute_ = nullptr;
    std::vector<Change> fixes_;
};

} // namespace

std::vector<Change> quickFixes(const DocumentContext& context, std::string_view code, Span span) {
    return FixFinder(context, span).find(code);
}

} // namespace xsd::assist
