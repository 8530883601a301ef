#include "teach/playground.h"

#include "check/witness.h"
#include "content/ambiguity.h"
#include "content/examples.h"
#include "content/inclusion.h"
#include "content/notation.h"
#include "content/rewrite.h"
#include "regex/language.h"
#include "regex/syntax.h"
#include "support/text.h"
#include "teach/model_parser.h"
#include "teach/texts.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::teach {
namespace {

using content::Expression;
using present::InspectorSection;
using present::TextRun;

constexpr std::size_t mostExamples = 5;

TextRun codeRun(Message text) {
    return {std::move(text), TextRun::Style::Code, nullptr, true};
}

void addFinding(InspectorSection& section, Message label, present::TextRuns value) {
    section.rows.push_back({{{std::move(label), TextRun::Style::Muted}}, std::move(value)});
}

InspectorSection faultSection(Message title, Message problem) {
    return {std::move(title), {{{}, {{std::move(problem), TextRun::Style::Bad}}}}};
}

template <class Example, class Describe>
InspectorSection examplesSection(const std::vector<Example>& accepted, const std::vector<Example>& refused,
                                 Describe describe) {
    const auto runsOf = [&describe](const std::vector<Example>& examples) {
        present::TextRuns runs;
        for (const Example& each : examples) {
            runs.push_back(codeRun(describe(each)));
        }
        return runs.empty() ? present::TextRuns{{message("none found")}} : runs;
    };
    InspectorSection section{message("Examples")};
    addFinding(section, message("Accepted"), runsOf(accepted));
    addFinding(section, message("Refused"), runsOf(refused));
    return section;
}

/// What one accepts and the other does not.
struct LanguageDifference {
    bool exists = false;
    bool isCertain = true;
    Message witness;
};

Message comparisonVerdict(const LanguageDifference& ofFirst, const LanguageDifference& ofSecond) {
    if (!ofFirst.isCertain || !ofSecond.isCertain) {
        return message("Undecided: there are too many states to compare them all.");
    }
    if (ofFirst.exists && ofSecond.exists) {
        return message("Neither: each accepts something that the other refuses.");
    }
    if (ofFirst.exists) {
        return message("Narrower: the first accepts all that it does, and more.");
    }
    if (ofSecond.exists) {
        return message("Wider: it accepts all that the first does, and more.");
    }
    return message("Equal: both accept exactly the same.");
}

InspectorSection comparisonSection(const LanguageDifference& ofFirst, const LanguageDifference& ofSecond) {
    InspectorSection section{message("The second, compared with the first"),
                             {{{}, {{comparisonVerdict(ofFirst, ofSecond)}}}}};
    if (!ofFirst.witness.empty()) {
        addFinding(section, message("Only the first"), {codeRun(ofFirst.witness)});
    }
    if (!ofSecond.witness.empty()) {
        addFinding(section, message("Only the second"), {codeRun(ofSecond.witness)});
    }
    return section;
}

LanguageDifference differenceOf(const content::ContentModel& inner, const content::ContentModel& outer) {
    const auto [example, isCertain] = content::checkInclusion(inner, outer);
    return {example.has_value(), isCertain, example && example->word ? check::describe(*example->word) : Message()};
}

LanguageDifference differenceOf(const regex::Pattern& inner, const regex::Pattern& outer) {
    const auto [witness, isCertain] = regex::findDifference(inner, outer);
    return {witness.has_value(), isCertain, witness ? quote(*witness) : Message()};
}

std::string modelText(const Expression& expression) {
    return content::xsdTextOf(expression, {}, [](const Expression& leaf) {
        const Name* name = leaf.term->name;
        return (name != nullptr ? "<xs:element name=\"" + std::string(name->local) + '"'
                                : R"(<xs:any processContents="lax")") +
               content::boundsAttributes(leaf, '"') + "/>";
    });
}

/// The verdict is the loader's own, on the text that is shown.
present::TextRuns determinismIn(Version version, const Experiment& experiment) {
    const Schema schema = loadText("<xs:schema xmlns:xs='" + std::string(uri::xsd) + "'><xs:complexType name='model'>" +
                                       experiment.xsdText + "</xs:complexType></xs:schema>",
                                   version);
    if (schema.status() == Status::Valid) {
        return {{message("yes"), TextRun::Style::Good}};
    }
    const auto ambiguities = content::findAmbiguities(*experiment.model, version, 1);
    if (ambiguities.empty()) {
        return {{message("not allowed:"), TextRun::Style::Bad}, {firstError(schema.diagnostics())}};
    }
    const std::optional<content::Word> witness = content::findWitness(*experiment.model, ambiguities.front());
    return {{message("no:"), TextRun::Style::Bad},
            {witness ? message("two particles compete for the last child of %1", check::describe(*witness))
                     : message("two particles compete for %1", check::describe(ambiguities.front().letter))}};
}

InspectorSection determinismSection(const Expression& expression, const Experiment& experiment) {
    InspectorSection section{message("Deterministic?")};
    addFinding(section, message("XSD 1.0"), determinismIn(Version::Xsd10, experiment));
    addFinding(section, message("XSD 1.1"), determinismIn(Version::Xsd11, experiment));
    if (!content::findAmbiguities(*experiment.model, Version::Xsd10, 1).empty()) {
        if (const auto rewrite = content::findUnambiguousRewrite(expression, Version::Xsd10)) {
            addFinding(
                section, message("The same, but deterministic"),
                {codeRun(toArgument(content::notationOf(&content::OwnedParticle(*rewrite).particle(), npos).text))});
        }
    }
    return section;
}

/// Nothing for a pattern that is too large to be worth drawing.
std::optional<Expression> expressionOfPattern(const regex::SyntaxTree& syntax, model::Schema& schema) {
    using Kind = regex::SyntaxNode::Kind;
    constexpr std::size_t mostNodes = 600;
    if (syntax.nodes.size() > mostNodes) {
        return std::nullopt;
    }
    std::vector<Expression> built;
    for (const regex::SyntaxNode& node : syntax.nodes) {
        Expression expression{.least = node.bounds.min, .most = node.bounds.max};
        if (node.kind == Kind::Character) {
            const std::string& text = syntax.classes[node.characterClass].text;
            expression.term = &elementNamed(text == " " ? "␣" : text, schema);
        } else if (node.kind == Kind::Repeat && node.bounds.max > 0 && built[node.children[0]].isOnce()) {
            expression = std::move(built[node.children[0]]);
            expression.least = node.bounds.min;
            expression.most = node.bounds.max;
        } else {
            expression.compositor = node.kind == Kind::Choice ? model::Compositor::Choice : model::Compositor::Sequence;
            if (node.bounds.max > 0) {
                for (const regex::NodeIndex child : node.children) {
                    expression.members.push_back(std::move(built[child]));
                }
            }
        }
        built.push_back(std::move(expression));
    }
    return std::move(built.back());
}

InspectorSection valueSection(const regex::CompileResult& compiled, const std::string& value) {
    const std::optional<regex::Mismatch> mismatch = compiled.pattern->explain(value);
    InspectorSection section{message("The value")};
    section.rows.push_back(
        {{},
         mismatch ? present::TextRuns{{message("does not match:"), TextRun::Style::Bad}, {mismatch->description}}
                  : present::TextRuns{{message("matches"), TextRun::Style::Good}}});
    for (const regex::PatternProblem& warning : compiled.warnings) {
        addFinding(section, message("Warning"), {{warning.message}});
    }
    return section;
}

void adopt(Experiment& experiment, const Expression& expression) {
    experiment.model = std::make_unique<content::ContentModel>(experiment.particle.emplace(expression).particle());
}

} // namespace

std::shared_ptr<const Experiment> tryModel(const std::string& text, const std::string& other) {
    auto experiment = std::make_shared<Experiment>();
    std::vector<InspectorSection>& findings = experiment->findings;
    const ParsedModel first = parseModel(text, experiment->schema);
    if (!first.expression) {
        findings.push_back(faultSection(message("The model"), first.problem));
        return experiment;
    }
    adopt(*experiment, *first.expression);
    experiment->xsdText = modelText(*first.expression);
    findings.push_back(determinismSection(*first.expression, *experiment));
    if (const ParsedModel second = parseModel(other, experiment->schema); second.expression) {
        const content::OwnedParticle particle(*second.expression);
        const content::ContentModel model(particle.particle());
        findings.push_back(
            comparisonSection(differenceOf(*experiment->model, model), differenceOf(model, *experiment->model)));
    } else if (!trimmed(other).empty()) {
        findings.push_back(faultSection(message("The second model"), second.problem));
    }
    const content::Examples examples = content::examplesOf(*experiment->model, mostExamples);
    findings.push_back(examplesSection(examples.accepted, examples.refused,
                                       [](const content::Word& word) { return check::describe(word); }));
    return experiment;
}

std::shared_ptr<const Experiment> tryPattern(const std::string& text, const std::string& other,
                                             const std::string& value) {
    auto experiment = std::make_shared<Experiment>();
    std::vector<InspectorSection>& findings = experiment->findings;
    const regex::CompileResult first = regex::Pattern::compile(text, Version::Xsd11);
    if (!first.pattern) {
        findings.push_back(faultSection(message("The pattern is not valid"), first.error->message));
        return experiment;
    }
    if (const auto expression = expressionOfPattern(first.pattern->syntax(), experiment->schema)) {
        adopt(*experiment, *expression);
    }
    experiment->xsdText =
        "<xs:restriction base=\"xs:string\">\n  <xs:pattern value=\"" + xml::escaped(text) + "\"/>\n</xs:restriction>";
    findings.push_back(valueSection(first, value));
    if (const regex::CompileResult second = regex::Pattern::compile(other, Version::Xsd11); !second.pattern) {
        findings.push_back(faultSection(message("The second pattern is not valid"), second.error->message));
    } else if (!other.empty()) {
        findings.push_back(comparisonSection(differenceOf(*first.pattern, *second.pattern),
                                             differenceOf(*second.pattern, *first.pattern)));
    }
    const regex::Examples examples = regex::examplesOf(*first.pattern, mostExamples);
    findings.push_back(
        examplesSection(examples.matching, examples.refused, [](const std::string& each) { return quote(each); }));
    return experiment;
}

} // namespace xsd::teach
