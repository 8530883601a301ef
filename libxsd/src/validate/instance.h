#pragma once

#include "model/schema.h"
#include "support/reporter.h"
#include "support/spelling.h"
#include "validate/expectation_cache.h"
#include "xml/reader.h"
#include "xpath/context.h"

#include <set>
#include <string>
#include <vector>

namespace xsd::validation {

class PsviRecorder;

/// The document under assessment: what its names mean in the schema, and how to speak of it in a diagnostic.
class Instance {
public:
    Instance(const model::Schema& schema, const xml::Reader& reader, Reporter& reporter)
        : schema_(schema),
          reader_(reader),
          reporter_(reporter),
          xpathContext_{reporter.limits().xpathSteps, reporter.stopToken()} {}

    const model::Schema& schema() const { return schema_; }
    bool isXsd11() const { return schema_.version == Version::Xsd11; }
    const xml::Reader& reader() const { return reader_; }
    Reporter& reporter() const { return reporter_; }

    xpath::DynamicContext& xpathContext() const { return xpathContext_; }
    /// For a test that threw xpath::Exhausted.
    void reportExhausted(const model::Test& test, Span span) const;

    /// The schema's object for a name of the document; null if the schema never mentions it.
    const Name* lookUp(const xml::QualifiedName& name) {
        if (name.id < names_.size() && names_[name.id].known) [[likely]] {
            return names_[name.id].name;
        }
        return lookUpFirstTime(name);
    }

    Place place(Span span) const { return {&reader_.source(), span}; }
    Report error(std::string_view code, Span span, Message message);
    /// Counts a fault that is reported elsewhere or later, so that what follows from it can stay quiet.
    void noteFault();
    /// The same for one that error() will report at another element, and that does not make this one invalid.
    void noteLaterError() { ++faults_; }
    std::size_t faultCount() const { return faults_; }

    /// Null unless the details of the PSVI are wanted. It is told of every fault.
    PsviRecorder* recorder() const { return recorder_; }
    void setRecorder(PsviRecorder* recorder) { recorder_ = recorder; }

    /// The name of an element or type as the document would write it here, in quotes.
    Message elementName(const Name& name) const;
    /// The same for an attribute, to which the default namespace does not apply.
    Message attributeName(const Name& name) const;

    /// Takes `amount` from the run's allowance for the search for suggestions. False once that is spent, so that a
    /// great many errors cost no more than a few.
    bool spendOnSuggestion(std::size_t amount) { return speller_.spend(amount); }
    Speller& speller() const { return speller_; }
    ExpectationCache& expectations() { return expectations_; }

    /// False if this confusion of two namespaces has come up before.
    bool isFirstConfusion(std::string_view found, std::string_view expected);

private:
    struct KnownName {
        const Name* name = nullptr;
        bool known = false;
    };

    const Name* lookUpFirstTime(const xml::QualifiedName& name);

    const model::Schema& schema_;
    const xml::Reader& reader_;
    Reporter& reporter_;
    mutable xpath::DynamicContext xpathContext_;
    std::vector<KnownName> names_;
    std::size_t faults_ = 0;
    PsviRecorder* recorder_ = nullptr;
    mutable Speller speller_;
    ExpectationCache expectations_;
    std::set<std::pair<std::string_view, std::string_view>> confusions_;
};

/// "namespace 'urn:a'" or "no namespace".
Message describeNamespace(std::string_view namespaceUri);

/// Says that an element or attribute has the declaration's local name in another namespace, and what in the schema
/// decides its namespace.
Message describeWrongNamespace(const xml::QualifiedName& found, const model::Component& declaration);

/// Adds the place where a component is declared, unless it is built in.
void relateDeclaration(Report& report, const model::Component& component);

} // namespace xsd::validation
