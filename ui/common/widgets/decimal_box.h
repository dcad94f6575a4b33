#pragma once

#include <QDoubleSpinBox>

namespace gantry {

/// Takes 1.5 and 1,5 alike. QDoubleSpinBox skips the mark that its locale groups digits with, and so reads one as 15.
class DecimalBox : public QDoubleSpinBox {
public:
    using QDoubleSpinBox::QDoubleSpinBox;

    QValidator::State validate(QString& text, int& position) const override;
    [[nodiscard]] double valueFromText(const QString& text) const override;
    void fixup(QString& /*text*/) const override {}

private:
    [[nodiscard]] QString inLocalForm(QString text) const;
};

} // namespace gantry
