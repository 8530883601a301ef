#pragma once

#include "xml/tree.h"

#include <string>
#include <vector>

/// What the runners need to read the suites' own indexes.
namespace xsd::test {

/// The folder of one suite under XSD_SUITES, with a slash at its end. Empty if that variable is unset.
std::string suiteFolder(const std::string& name);

/// Null if the file cannot be read.
std::shared_ptr<const xml::Document> readIndex(const std::string& path);

/// Empty if there is no such attribute.
std::string valueOf(const xml::Element& element, std::string_view name);

std::vector<const xml::Element*> childrenNamed(const xml::Element& parent, std::string_view local);

/// The path of a file that the element's document names.
std::string pathFrom(const xml::Element& element, std::string_view relative);

} // namespace xsd::test
