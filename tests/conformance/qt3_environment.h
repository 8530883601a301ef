#pragma once

#include "xml/reader.h"
#include "xml/tree.h"
#include "xpath/expression.h"
#include "xsd/schema.h"

#include <deque>

namespace xsd::test {

/// The contexts that an <environment> of the QT3 suite describes.
class Qt3Environment {
public:
    /// `description` may be null. Relative URIs start from the file of the test set.
    Qt3Environment(const xml::Element* description, const std::string& testSetPath);

    /// Throws xpath::Error or xpath::Exhausted.
    xpath::Sequence evaluate(const std::string& text);
    /// Evaluates the expression of an expectation, which sees `result` as $result.
    xpath::Sequence evaluateCheck(const std::string& text, const xpath::Sequence& result);
    /// The document node of some XML without a schema.
    const xpath::Node& parse(const std::string& text);

private:
    void add(const xml::Element& part);
    const xpath::Node* addSource(const xml::Element& source);
    const xpath::Node* read(const std::shared_ptr<const Source>& source, bool validates);
    void addVariable(std::string name, xpath::Sequence value);

    xpath::StaticContext names_;
    xpath::DynamicContext context_;
    std::vector<xpath::Sequence> variables_;
    std::optional<xpath::Item> item_;
    std::optional<Schema> schema_;
    xpath::Forest forest_;
    /// The sources and the names that the nodes point into.
    std::vector<std::shared_ptr<const void>> kept_;
};

} // namespace xsd::test
