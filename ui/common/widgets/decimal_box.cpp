#include "ui/common/widgets/decimal_box.h"

#include <QRegularExpression>

namespace gantry {

QValidator::State DecimalBox::validate(QString& text, int& position) const {
    QString local = inLocalForm(text);
    int localPosition = position;
    return QDoubleSpinBox::validate(local, localPosition);
}

double DecimalBox::valueFromText(const QString& text) const {
    return QDoubleSpinBox::valueFromText(inLocalForm(text));
}

QString DecimalBox::inLocalForm(QString text) const {
    if (text == specialValueText()) {
        return text;
    }
    const QString group = locale().groupSeparator();
    const QRegularExpression grouped(
        QString(R"(^[1-9]\d{0,2}(%1\d{3})+(?!\d))").arg(QRegularExpression::escape(group)));
    if (const QRegularExpressionMatch digits = grouped.match(text); digits.hasMatch()) {
        return digits.captured().remove(group) + text.mid(digits.capturedLength());
    }
    static const QRegularExpression mark(R"(^(-?\d*)[.,])");
    return text.replace(mark, "\\1" + locale().decimalPoint());
}

} // namespace gantry
