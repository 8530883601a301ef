#include "diagram/automaton_kind.h"
#include "diagram/content_kind.h"
#include "diagram/diagram_kind.h"
#include "diagram/files_kind.h"
#include "diagram/graph_kind.h"
#include "diagram/substitution_kind.h"
#include "diagram/types_kind.h"

#include <algorithm>
#include <array>

namespace xsd::diagram {
namespace {

template <class Kind>
const DiagramKind* instanceOf() {
    static const Kind kind;
    return &kind;
}

} // namespace

std::span<const DiagramKind* const> diagramKinds() {
    static const std::array kinds{
        instanceOf<ContentKind>(), // The default.
        instanceOf<TypesKind>(),   instanceOf<SubstitutionKind>(), instanceOf<GraphKind>(),
        instanceOf<FilesKind>(),   instanceOf<AutomatonKind>(),
    };
    return kinds;
}

const DiagramKind* findDiagramKind(std::string_view id) {
    const auto kinds = diagramKinds();
    const auto found = std::ranges::find(kinds, id, &DiagramKind::id);
    return found != kinds.end() ? *found : nullptr;
}

} // namespace xsd::diagram
