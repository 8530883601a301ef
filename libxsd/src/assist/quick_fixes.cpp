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
    FixFinder(const DocumentContext& subject, Span span)
        : subject_(subject),
          schema_(subject.components()),
          span_(span),
          document_(subject),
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
                [&](Editing& editing) { editing.removeFromTag(*element_, attribute_->span()); });
        } else if (code == "cvc-complex-type.2.4") {
            std::ranges::move(contentFixes(subject_, document_, *element_), std::back_inserter(fixes_));
        }
        return std::move(fixes_);
    }

private:
    void add(Message title, const std::function<void(Editing&)>& operation) {
        if (Change change = attempt(schema_, std::move(title), operation)) {
            fixes_.push_back(std::move(change));
        }
    }

    /// What may stand there is what completion knows. A few values are all offered, however unlike.
    void respell(bool mayListAll) {
        constexpr std::size_t few = 6;
        Completions completions = complete(
            subject_, span_.begin + (attribute_ != nullptr || span_ == element_->nameSpan ? 0 : span_.size()), false);
        const auto localOf = [](std::string_view name) { return name.substr(name.find(':') + 1); };
        const std::string_view written = subject_.source->text(completions.word);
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
                applied(*subject_.source, proposal.change.fix.edits) != subject_.source->text()) {
                proposal.change.fix.title = proposal.label == written
                                                ? message("Put %1 in the right namespace", quote(written))
                                                : message("Change to %1", quote(proposal.label));
                fixes_.insert(i == best ? fixes_.begin() : fixes_.end(), std::move(proposal.change));
            }
        }
    }

    void addMissingAttributes() {
        const model::ComplexType* type = document_.complexTypeOf(*element_);
        for (const model::AttributeUse* use :
             type != nullptr ? type->attributeUses : std::vector<const model::AttributeUse*>()) {
            if (const Name& name = *use->name;
                use->required && element_->attribute(name.namespaceUri, name.local) == nullptr) {
                add(message("Add the attribute %1", quote(name.local)), [&](Editing& editing) {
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
            if (reference.place.span == span_ && reference.place.source->path() == subject_.source->path()) {
                const model::SchemaDocument* other = reference.to->document;
                const xml::Element& root = *document_.tree().root();
                return add(message("Import %1", quote(reference.to->name->namespaceUri)), [&](Editing& editing) {
                    other != nullptr
                        ? ensureImport(editing, root, *other)
                        : insertInOrder(editing, root,
                                        {xsdMarkup(root, "import",
                                                   {{"namespace", std::string(reference.to->name->namespaceUri)}})});
                });
            }
        }
    }

    void supplyComponent() {
        const auto name = xml::splitQName(subject_.source->text(span_));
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
        const auto declare = [&](Message title, std::string_view tag, std::vector<xml::Markup> children = {}) {
            add(std::move(title), [&](Editing& editing) {
                insertGlobal(editing, *element_,
                             focused(xsdMarkup(root, tag, {{"name", std::string(name->local)}}, children)));
            });
        };
        const Message quoted = quote(name->local);
        const std::string_view tag = space == model::SymbolSpace::Element ? "element" : element_->name->local;
        if (space != model::SymbolSpace::Type) {
            return declare(message("Declare %1", quoted), tag,
                           tag == "group" ? std::vector{xsdMarkup(root, "sequence")} : std::vector<xml::Markup>());
        }
        const bool mustBeComplex = element_->parent->name->local == "complexContent";
        if (mustBeComplex || tag == "element" || tag == "alternative") {
            declare(message("Declare the complex type %1", quoted), "complexType", {xsdMarkup(root, "sequence")});
        }
        if (!mustBeComplex) {
            declare(message("Declare the simple type %1", quoted), "simpleType",
                    {xsdMarkup(root, "restriction", {{"base", xsdMarkup(root, "string").name}})});
        }
    }

    /// A file in the same folder may define the name.
    void useNeighbour(std::string_view namespaceUri, std::string_view local) {
        const std::string folder(xml::folderOf(subject_.source->path()));
        const xml::Locator locator(subject_.options, {});
        const xml::Element& root = *document_.tree().root();
        for (const std::string& file : subject_.listFolder ? subject_.listFolder(folder) : std::vector<std::string>()) {
            const xml::Located found = file.ends_with(".xsd") ? locator.open(folder + file) : xml::Located();
            const auto tree =
                found && found.source->text().find(local) != npos ? xml::Document::parse(found.source) : nullptr;
            const xml::Element* theirs = tree ? tree->root() : nullptr;
            if (theirs == nullptr || targetNamespaceOf(*theirs) != namespaceUri ||
                found.source->path() == subject_.source->path() ||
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
                [&](Editing& editing) {
                    insertInOrder(editing, root, {markup.set("schemaLocation", xml::uriOfPath(file))});
                });
        }
    }

    const DocumentContext& subject_;
    const model::Schema* schema_;
    Span span_;
    AssessedDocument document_;
    const xml::Element* element_;
    const xml::Attribute* attribute_ = nullptr;
    std::vector<Change> fixes_;
};

} // namespace

std::vector<Change> quickFixes(const DocumentContext& subject, std::string_view code, Span span) {
    return FixFinder(subject, span).find(code);
}

} // namespace xsd::assist
