#include "ui/common/text/field_dates.h"

#include "ui/common/text/text.h"

#include <QDate>

namespace gantry {
namespace {

QString fieldDateFormat() {
    //: A date in a field that is typed into. Gantry reads yyyy-MM-dd, yyyy/MM/dd and dd.MM.yyyy.
    return Text::tr("yyyy-MM-dd");
}

} // namespace

QString withLocalDate(const QString& text) {
    const QString written = text.section(' ', 0, 0);
    const QDate date = QDate::fromString(written, "yyyy-MM-dd");
    return date.isValid() ? date.toString(fieldDateFormat()) + text.mid(written.size()) : text;
}

QString withIsoDate(const QString& text) {
    const QString typed = text.section(' ', 0, 0);
    const QDate date = QDate::fromString(typed, fieldDateFormat().replace("dd", "d").replace("MM", "M"));
    return date.isValid() ? date.toString(Qt::ISODate) + text.mid(typed.size()) : text;
}

} // namespace gantry
