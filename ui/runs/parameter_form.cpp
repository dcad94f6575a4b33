#include "ui/runs/parameter_form.h"

#include "engine/io/wording.h"
#include "ui/common/widgets/decimal_box.h"
#include "ui/common/widgets/widgets.h"

#include <QCheckBox>
#include <QGridLayout>

namespace gantry {

ParameterForm::ParameterForm(const Algorithm& algorithm, const Values& values, QWidget* parent) : QWidget(parent) {
    auto* grid = new QGridLayout(this);
    grid->setColumnStretch(2, 1);
    grid->setHorizontalSpacing(12);
    int row = 0;
    for (const Parameter& parameter : algorithm.parameters) {
        const auto given = values.find(parameter.name);
        QWidget* field = addField(parameter, given == values.end() ? parameter.standard : given->second);
        field->setObjectName(parameter.name);
        field->setAccessibleName(translated(parameter.name));
        QLabel* help = plainLabel(translated(parameter.help), QPalette::PlaceholderText);
        help->setWordWrap(true);
        grid->addWidget(plainLabel(translated(parameter.name)), row, 0);
        grid->addWidget(field, row, 1);
        grid->addWidget(help, row++, 2);
    }
    if (algorithm.parameters.empty()) {
        grid->addWidget(plainLabel(tr("This algorithm has no parameters."), QPalette::PlaceholderText), row++, 0);
    }
    grid->setRowStretch(row, 1);
}

QWidget* ParameterForm::addField(const Parameter& parameter, double value) {
    if (parameter.kind == Parameter::Kind::Switch) {
        auto* box = new QCheckBox(tr("On"));
        box->setChecked(value != 0);
        connect(box, &QCheckBox::toggled, this, &ParameterForm::edited);
        fields_.push_back({parameter, [box] { return box->isChecked() ? 1.0 : 0.0; }});
        return box;
    }
    const bool whole = parameter.kind == Parameter::Kind::Whole;
    auto* box = new DecimalBox;
    box->setDecimals(whole ? 0 : 3);
    box->setSingleStep(whole || parameter.most > 10 ? 1 : 0.05);
    box->setRange(parameter.least, parameter.most);
    box->setValue(parameter.standard);
    // The box rounds, so a default with more decimals must be recognised in its rounded form.
    fields_.push_back({parameter, [box, shown = box->value(), exact = parameter.standard] {
                           return box->value() == shown ? exact : box->value();
                       }});
    box->setValue(value);
    connect(box, &QDoubleSpinBox::valueChanged, this, &ParameterForm::edited);
    return box;
}

ParameterForm::Values ParameterForm::values() const {
    Values changed;
    for (const Field& field : fields_) {
        if (field.value() != field.parameter.standard) {
            changed[field.parameter.name] = field.value();
        }
    }
    return changed;
}

} // namespace gantry
