#include "conformance/suite.h"

#include "xml/uri.h"

#include <algorithm>
#include <cstdlib>

namespace xsd::test {

std::string suiteFolder(const std::string& name) {
    const char* suites = std::getenv("XSD_SUITES");
    return suites == nullptr || *suites == '\0' ? std::string() : std::string(suites) + '/' + name + '/';
}

std::shared_ptr<const xml::Document> readIndex(const std::string& path) {
    const ReadResult read = FileResolver().read(path);
    return read.source ? xml::Document::parse(read.source) : nullptr;
}

std::string valueOf(const xml::Element& element, std::string_view name) {
    const xml::Attribute* attribute = element.attribute(name);
    return std::string(attribute != nullptr ? attribute->value : "");
}

std::vector<const xml::Element*> childrenNamed(const xml::Element& parent, std::string_view local) {
    std::vector<const xml::Element*> found;
    std::ranges::copy_if(parent.children, std::back_inserter(found),
                         [local](const xml::Element* child) { return child->name->local == local; });
    return found;
}

std::string pathFrom(const xml::Element& element, std::string_view relative) {
    return xml::withoutDotSegments(std::string(xml::folderOf(element.document->source()->path())).append(relative));
}

} // namespace xsd::test
