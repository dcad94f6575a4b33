#pragma once

#include "ui/common/text/text.h"
#include "ui/document/plan_edits.h"
#include "ui/plan/field_formats.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>

namespace gantry {

/// For the columns of a part or of a list's entries, whose problems are reported under the name of the whole.
inline void nameProblemsAfter(std::span<SheetColumn> columns, const std::string& field) {
    for (SheetColumn& column : columns) {
        column.heading.field = field;
    }
}

/// Describes a sheet with a row for each entry of a list, and a column for each field.
template <typename Row>
class ListSheet : public Sheet {
public:
    using List = std::vector<Row>;
    using ListInDraft = std::function<List&(Plan&)>;

    /// New rows begin as `fresh`.
    ListSheet(std::shared_ptr<const List> shown, ListInDraft list, Row fresh = {})
        : shown_(std::move(shown)), list_(std::move(list)) {
        rowCount = static_cast<int>(shown_->size());
        append = [inDraft = list_, fresh = std::move(fresh)](Plan& draft) { inDraft(draft).push_back(fresh); };
        duplicate = [inDraft = list_](Plan& draft, const Rows& rows) {
            for (const int row : rows) {
                inDraft(draft).push_back(Row(inDraft(draft)[row]));
            }
        };
        remove = [inDraft = list_](Plan& draft, const Rows& rows) { eraseRows(inDraft(draft), rows); };
    }

    /// For one of the plan's own lists.
    ListSheet(const SharedPlan& plan, List Plan::*list, Row fresh = {})
        : ListSheet(
              {plan, &(*plan.*list)}, [list](Plan& draft) -> List& { return draft.*list; }, std::move(fresh)) {}

    /// `field` is a member of Row, or a function that gives a reference into a row.
    template <typename Field, typename Value>
    SheetColumn& add(const Heading& heading, Field field, const CellFormat<Value>& format) {
        SheetColumn& column = columns.emplace_back(SheetColumn{heading, format.kind});
        column.text = [shown = shown_, field, text = format.text](int row) {
            return text(std::invoke(field, (*shown)[row]));
        };
        column.write = [inDraft = list_, field, read = format.read](Plan& draft, int row, const QString& text) {
            return read(text, std::invoke(field, inDraft(draft)[row]));
        };
        if (format.choices) {
            column.choices = [choices = format.choices](int /*row*/) { return choices(); };
        }
        return column;
    }

    /// A field of a Part, to which `partOf` leads from a row. One that machines alone do not need is spare until a row
    /// has it.
    template <typename Part, typename Value, typename PartOf = std::identity>
    SheetColumn& addField(const SharedPlan& plan, const PlanField<Part, Value>& field, PartOf partOf = {}) {
        const auto valueIn = [partOf, member = field.member](auto& row) -> auto& { return partOf(row).*member; };
        SheetColumn& column = add(headingOf(field.description, plan->unit), valueIn, formatOf(field, plan));
        column.isSpare = field.description.version > 1 &&
                         std::ranges::all_of(*shown_, [&](const Row& row) { return valueIn(row) == field.standard(); });
        return column;
    }

    /// They are a list of rows, but fit into a cell.
    template <typename Part = Row, typename PartOf = std::identity>
    SheetColumn& addNeeds(const SharedPlan& plan, PartOf partOf = {}) {
        return addField(plan, PlanField{&Part::needs, descriptionOf(&Part::needs)}, partOf);
    }

    /// It must be there.
    [[nodiscard]] SheetColumn& columnFor(const std::string& field) {
        return *std::ranges::find(columns, field, [](const SheetColumn& column) { return column.heading.field; });
    }

    /// A column for each chosen field of a Part. Returns the new columns.
    template <PlanRow Part = Row, typename PartOf = std::identity>
    std::span<SheetColumn> addFields(const SharedPlan& plan, const FieldChoice& choice, PartOf partOf = {}) {
        const std::size_t first = columns.size();
        forEachCell<Part>(choice, [&]<typename Value>(const PlanField<Part, Value>& field) {
            if constexpr (Editable<Value>) {
                addField(plan, field, partOf);
            }
        });
        return std::span(columns).subspan(first);
    }

    void addSummary(const Heading& heading, std::function<QString(const Row&)> text) {
        columns.push_back({.heading = heading,
                           .text = [shown = shown_, text = std::move(text)](int row) { return text((*shown)[row]); }});
    }

    /// The column of ids. What refers to a row follows when it is renamed, and goes when it is removed.
    void addId(const SharedPlan& plan, const References& references) {
        add(headingOf(descriptionOf(&Row::id)), &Row::id, plainText()).write =
            [inDraft = list_, references](Plan& draft, int row, const QString& text) {
                return rename(draft, inDraft(draft), row, text.toStdString(), references);
            };
        duplicate = [inDraft = list_](Plan& draft, const Rows& rows) { appendCopies(inDraft(draft), rows); };
        remove = [inDraft = list_, references](Plan& draft, const Rows& rows) {
            references.drop(draft, vanishingIds(inDraft(draft), rows));
            eraseRows(inDraft(draft), rows);
        };
        consequences = [plan, shown = shown_, references](const Rows& rows) {
            return references.describe(*plan, vanishingIds(*shown, rows));
        };
    }

    [[nodiscard]] Sheet finish() { return std::move(static_cast<Sheet&>(*this)); }

private:
    static void eraseRows(List& list, const Rows& rows) {
        List kept;
        for (int row = 0; row < std::ssize(list); ++row) {
            if (!std::ranges::binary_search(rows, row)) {
                kept.push_back(std::move(list[row]));
            }
        }
        list = std::move(kept);
    }

    static Refusal rename(Plan& draft, List& list, int row, const std::string& id, const References& references) {
        if (id.empty()) {
            return Text::tr("This cell cannot be empty. To remove its row, choose Delete Rows.");
        }
        if (std::ranges::count(list, id, &Row::id) > 0) {
            return Text::tr("There is a “%1” already.").arg(toText(id));
        }
        const std::string old = std::exchange(list[row].id, id);
        if (!old.empty() && std::ranges::count(list, old, &Row::id) == 0) {
            references.rename(draft, old, id);
        }
        return {};
    }

    static void appendCopies(List& list, const Rows& rows) {
        for (const int row : rows) {
            Row copy = list[row];
            // A copy of "A (2)" is "A (3)".
            static const QRegularExpression numbered(R"( \(\d+\)$)");
            const std::string name = toText(copy.id).remove(numbered).toStdString();
            for (int number = 2; std::ranges::count(list, copy.id, &Row::id) > 0; ++number) {
                copy.id = name + " (" + std::to_string(number) + ")";
            }
            list.push_back(std::move(copy));
        }
    }

    /// A file may use an id twice, and then it outlives one of its rows.
    static IdSet vanishingIds(const List& list, const Rows& rows) {
        IdSet ids;
        for (const int row : rows) {
            ids.insert(list[row].id);
        }
        for (int row = 0; row < std::ssize(list); ++row) {
            if (!std::ranges::binary_search(rows, row)) {
                ids.erase(list[row].id);
            }
        }
        ids.erase("");
        return ids;
    }

    std::shared_ptr<const List> shown_;
    ListInDraft list_;
};

} // namespace gantry
