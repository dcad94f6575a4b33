#include "engine/io/import/shop_reader.h"

#include "engine/io/import/field_reading.h"

// Transport and changeovers, each as a list of from, to and time, or as a matrix.
namespace gantry::tables {

std::vector<ShopReader::Link> ShopReader::linksOf(RowReader& row) {
    const std::optional<std::string> from = row.text(Field::From);
    const bool matrix = row.mapping().has(Field::MatrixTime);
    if (!from || (!matrix && !row.filled(Field::To))) {
        row.refuse(from ? Field::To : Field::From, message("this cell must not be empty"));
        return {};
    }
    if (!matrix) {
        return {
            {*from, row.text(Field::To).value_or(""), row.duration(Field::Time).value_or(0), row.column(Field::To)}};
    }
    std::vector<Link> links;
    for (int column = 0; column < std::ssize(row.mapping().columns); ++column) {
        if (row.mapping().columns[column].field != Field::MatrixTime) {
            continue;
        }
        const QString to = headingOf(row.sheet(), row.mapping(), column);
        const bool diagonal = to != u"*" && to.compare(QString::fromStdString(*from), Qt::CaseInsensitive) == 0;
        if (diagonal && row.cell(column).text.compare(u"x", Qt::CaseInsensitive) == 0) {
            continue;
        }
        if (const std::optional<double> time = row.duration(row.cell(column), column);
            time && (!diagonal || *time > 0)) {
            links.push_back({*from, to.toStdString(), *time, column});
        }
    }
    return links;
}

void ShopReader::readTransport(RowReader& row) {
    PlanTransport leg = withCells(row, PlanTransport(), {.without = {"from", "to", "time"}});
    for (const Link& link : linksOf(row)) {
        const Names sources = existing(link.from, row, row.column(Field::From));
        const Names targets = sources.empty() ? Names() : existing(link.to, row, link.toColumn);
        countRepeats(sources.size() * targets.size(), row);
        for (const std::string& from : sources) {
            for (const std::string& to : targets) {
                if (from != to || conventions_.verbatim) {
                    std::tie(leg.from, leg.to, leg.time) = std::tie(from, to, link.time);
                    plan_.transport.push_back(leg);
                }
            }
        }
    }
}

/// A sheet without a column of machines names its machine in its name, its title or its corner, or holds for all.
ShopReader::Names ShopReader::machinesOfMatrix(RowReader& row) {
    QStringList captions{row.sheet().name, row.sheet().at(row.mapping().headerRow, row.column(Field::From)).text};
    for (int above = 0; above < row.mapping().headerRow; ++above) {
        for (const Cell& cell : row.sheet().rows[above]) {
            captions.push_back(cell.text);
        }
    }
    const QString words = ' ' + plainWords(captions.join(' ')).join(' ') + ' ';
    QString named;
    std::set<std::string> all;
    for (auto known = machines_.constBegin(); known != machines_.constEnd(); ++known) {
        all.insert(known->begin(), known->end());
        const bool better = std::pair(known.key().size(), known.key()) > std::pair(named.size(), named);
        if (better && words.contains(' ' + plainWords(known.key()).join(' ') + ' ')) {
            named = known.key();
        }
    }
    Names ids = named.isEmpty() ? Names(all.begin(), all.end()) : machines_[named];
    row.warn(-1, named.isEmpty() ? message("the sheet names no machine, so its changeovers hold for all of them")
                                 : message("the sheet's changeovers are taken to be those of %1", listText(ids)));
    return ids;
}

void ShopReader::readChangeovers(RowReader& row) {
    const bool first = !changeoverMachines_.contains(&row.sheet());
    Names& ids = changeoverMachines_[&row.sheet()];
    if (const std::optional<std::string> name = row.text(Field::Machine)) {
        ids = existing(*name, row, row.column(Field::Machine));
    } else if (first) {
        ids = machinesOfMatrix(row);
    }
    PlanChangeover rule = withCells(row, PlanChangeover(), {.without = {"machine", "from", "to", "time"}});
    for (const Link& link : linksOf(row)) {
        countRepeats(ids.size(), row);
        rule.from = family(link.from);
        rule.to = family(link.to);
        rule.time = link.time;
        for (const std::string& id : ids) {
            plan_.changeovers.emplace_back(rule).machine = id;
        }
    }
}

} // namespace gantry::tables
