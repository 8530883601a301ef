#include "dialects/any_order.h"

#include <algorithm>

namespace xsd::dialects {
namespace {

bool mayBeLeftOut(const Outline& particle) {
    return particle.value("minOccurs") == "0";
}

/// Every order of the members, as a choice of which comes first.
Outline ordersOf(const Outline& group, const std::vector<Outline>& members) {
    Outline choice = group.part("choice").setBounds(std::ranges::all_of(members, mayBeLeftOut) ? "0" : "1", "1");
    for (std::size_t i = 0; i < members.size(); ++i) {
        std::vector<Outline> rest = members;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
        Outline& sequence = choice.add(group.part("sequence"));
        Outline& first = sequence.add(members[i]);
        if (mayBeLeftOut(first)) {
            first.remove("minOccurs");
        }
        if (!rest.empty()) {
            sequence.add(rest.size() == 1 ? rest.front() : ordersOf(group, rest));
        }
    }
    return choice;
}

} // namespace

void allowAnyOrder(Outline& sequence, SchemaOutline& schema, const Job& job) {
    constexpr std::size_t mostPermuted = 5;
    if (job.purpose == Purpose::Loading) {
        sequence.set(schema.spell(model::anyOrderNamespace, "all"), "true");
        // A member that repeats does so in one run, as with SGML's '&'.
        for (Outline& member : sequence.children) {
            if (!member.value("maxOccurs").empty()) {
                member = Outline{"sequence", member.place, {}, {}, {member}};
            }
        }
    } else if (sequence.children.size() <= mostPermuted) {
        sequence.children = {ordersOf(sequence, sequence.children)};
    } else {
        job.lose(sequence.place,
                 message("XSD has no 'all' group that can stand here, so its members may come any number of times"));
        sequence.children = {Outline{"choice", sequence.place, {}, {}, sequence.children}.setBounds("0", "unbounded")};
    }
}

} // namespace xsd::dialects
