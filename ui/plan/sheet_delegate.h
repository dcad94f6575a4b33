#pragma once

#include "ui/plan/sheet_model.h"

#include <QAbstractItemView>
#include <QStyledItemDelegate>

namespace gantry {

/// Paints a sheet's cells with their problems, and edits them. An editor stays open while its text is refused.
class SheetDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    /// `invitation` stands in the empty row.
    SheetDelegate(const SheetModel& model, QString invitation, QAbstractItemView* view);

    [[nodiscard]] const QString& invitation() const { return invitation_; }

    [[nodiscard]] bool hasPicker(const QModelIndex& cell) const;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& cell) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& cell) const override;
    void setEditorData(QWidget* editor, const QModelIndex& cell) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& cell) const override;

signals:
    /// An editor was left by `key`, or by Qt::Key_unknown after a pick.
    void finished(int key);
    void cancelled();

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& cell) const override;
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& cell) override;
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    void finish(QWidget* editor, int key);

    const SheetModel& model_;
    const QAbstractItemView& view_;
    QString invitation_;
};

/// The keys that end an entry and lead to another cell.
bool movesOn(const QKeyEvent& event);

} // namespace gantry
