#include "teach/exercise.h"

#include "api/loaded_schema.h"
#include "support/message.h"
#include "teach/texts.h"
#include "validate/assess.h"
#include "validate/node_builder.h"
#include "xpath/expression.h"

namespace xsd::teach {
namespace {

/// The test starts from the root element, and its names need no prefixes if they are written as `*:name`.
Goal requirementGoal(const Schema& schema, const std::string& instance, const std::string& label,
                     const std::string& test) {
    const auto source = Source::fromText("instance.xml", instance);
    Reporter reporter;
    xml::Reader reader(*source, reporter);
    xpath::Forest forest;
    xpath::Node& document = forest.add(xpath::NodeKind::Document, nullptr);
    validation::NodeBuilder builder(forest, reader, &document);
    validation::assess(*schema.loaded().compiled, reader, reporter, builder);
    try {
        xpath::DynamicContext context{Limits().xpathSteps};
        const xpath::Item root(document.children.empty() ? document : *document.children.front());
        return {toArgument(label), xpath::Expression(test, {}).holds(&root, {}, context)};
    } catch (const xpath::Error& error) {
        return {message("%1 (the lesson's test is faulty: %2)", label, error.message)};
    } catch (const xpath::Exhausted&) {
        return {message("%1 (the lesson's test takes too long)", label)};
    }
}

} // namespace

std::vector<Goal> goalsOf(const Exercise& exercise, const std::string& attempt) {
    const Schema schema = loadText(exercise.editsSchema ? attempt : exercise.schema);
    const std::string& instance = exercise.editsSchema ? exercise.instance : attempt;
    std::vector<Goal> goals;
    if (exercise.editsSchema) {
        goals.push_back({message("The schema has no errors"), schema.status() == Status::Valid});
    }
    goals.push_back({exercise.editsSchema ? message("The instance is valid, as the lesson gave it")
                                          : message("The instance is valid against the schema as the lesson gave it"),
                     validateText(schema, instance).valid()});
    for (const Exercise::Check& check : exercise.checks) {
        goals.push_back({toArgument(check.label), validateText(schema, check.document).status ==
                                                      (check.valid ? Status::Valid : Status::Invalid)});
    }
    for (const auto& [label, test] : exercise.requirements) {
        goals.push_back(requirementGoal(schema, instance, label, test));
    }
    return goals;
}

} // namespace xsd::teach
