#pragma once

#include "content/notation.h"
#include "content/position_automaton.h"
#include "diagram/drawing.h"
#include "present/components.h"
#include "present/symbols.h"
#include "teach/walk.h"

#include <memory>
#include <optional>
#include <string>

namespace xsd::teach {

struct Experiment;

/// One particle as the debugger lists it.
struct ParticleRow {
    /// It comes before its members. Nothing for the outermost particle.
    std::optional<ParticleId> parent;
    /// "item+", "choice?".
    std::string label;
    present::Symbol symbol = present::Symbol::Element;
    /// What the guards of the automaton call a counted group, such as "#2"; empty for any other particle.
    std::string counterName;
};

/// A content model with its automaton and its expression, ready for the debugger. Preparing one can take long, so do it
/// off the UI thread. It keeps alive whatever it is made from.
class PreparedModel {
public:
    /// `owner` is a component of the schema that has a content model: see teach/walk_start.h.
    static std::shared_ptr<const PreparedModel> of(const xsd::Schema& schema, const model::Component& owner);
    /// Null if the experiment has no model.
    static std::shared_ptr<const PreparedModel> of(const std::shared_ptr<const Experiment>& experiment);

    /// `storage` owns the model and the names.
    PreparedModel(std::shared_ptr<const void> storage, const content::ContentModel& model, const NameTable& names);

    /// A walk without children. It must not outlive this object.
    Walk startWalk() const { return {model_, names_}; }
    /// The automaton, not yet laid out, with the last step of the walk lit.
    diagram::Drawing draw(const Walk& walk) const;

    /// The model on one line. A very long one is cut.
    const std::string& expression() const { return notation_.text; }
    /// Where a leaf stands in expression(); nothing if it was cut off.
    std::optional<Span> spanInExpression(ParticleId leaf) const;

    /// The ids of the particles run from 0 up to this.
    std::size_t particleCount() const { return model_.tree().size(); }
    ParticleRow row(ParticleId id) const;
    /// Where the particle stands in the schema; empty for a model that was typed on its own.
    Place placeOf(ParticleId id) const;

private:
    std::shared_ptr<const void> storage_;
    const content::ContentModel& model_;
    const NameTable& names_;
    content::PositionAutomaton automaton_;
    content::Notation notation_;
};

} // namespace xsd::teach
