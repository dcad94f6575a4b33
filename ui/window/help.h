#pragma once

class QWidget;

namespace gantry {

void showControls(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace gantry
