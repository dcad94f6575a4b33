#pragma once

#include "ui/plan/sheet_model.h"

#include <QHeaderView>

namespace gantry {

/// The titles of a sheet's columns. Over many columns of ticks they are turned on end, so that the columns fit.
class SheetHeader : public QHeaderView {
public:
    SheetHeader(const SheetModel& model, QWidget* parent);

    [[nodiscard]] bool isTurned(int column) const;

protected:
    [[nodiscard]] QSize sectionSizeFromContents(int column) const override;
    void paintSection(QPainter* painter, const QRect& rect, int column) const override;
    void initStyleOptionForIndex(QStyleOptionHeader* option, int column) const override;

private:
    [[nodiscard]] QString turnedTitle(int column) const;

    const SheetModel& model_;
};

} // namespace gantry
