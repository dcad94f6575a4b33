#pragma once

#include "ui/import/import_session.h"

#include <QCheckBox>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>

namespace gantry {

class ColumnsPage;
class ImportProblems;

/// Two steps: what the columns hold, then what their values mean, beside a preview. It can be accepted only while
/// the session has a plan.
class ImportWizard : public QDialog {
    Q_OBJECT

public:
    ImportWizard(ImportSession& session, QWidget* parent);

    /// Asks first if cells have been corrected, since one Esc too many would lose them.
    void reject() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeCheckPage();
    QLayout* makeButtons();
    [[nodiscard]] bool needsConfirmation() const;
    [[nodiscard]] QString summary() const;
    /// What must be done before the import; empty if nothing.
    [[nodiscard]] QString obstacle() const;
    void showStep(int step);
    void showResult();
    void reveal(const tables::CellAddress& cell);
    void enableImport();

    ImportSession& session_;
    QLabel* heading_;
    QLabel* advice_;
    QLabel* summary_;
    QLabel* example_;
    ColumnsPage* columns_;
    ImportProblems* problems_;
    QStackedWidget* pages_ = new QStackedWidget;
    QCheckBox* confirmed_ = new QCheckBox(tr("The &unit and the meaning of the times are right"));
    QPushButton* back_ = new QPushButton(tr("&Back"));
    QPushButton* next_ = new QPushButton(tr("&Next"));
    QPushButton* import_ = new QPushButton;
};

} // namespace gantry
