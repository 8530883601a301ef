#pragma once

#include "arguments.h"
#include "xsd/schema.h"

#include <map>
#include <mutex>
#include <string>
#include <vector>

namespace xsdtool {

/// Gives each instance its schema, loading one schema for all the instances that ask for the same. Thread-safe.
class SchemaPool {
public:
    explicit SchemaPool(const Arguments& arguments);

    /// The schema of the --schema files alone.
    const xsd::Schema& given() const { return given_; }
    xsd::Schema schemaFor(const std::shared_ptr<const xsd::Source>& instance);

private:
    const Arguments& arguments_;
    xsd::Options options_;
    xsd::Schema given_;
    std::mutex mutex_;
    std::map<std::vector<std::string>, xsd::Schema> byHints_;
};

} // namespace xsdtool
