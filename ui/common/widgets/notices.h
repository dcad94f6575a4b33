#pragma once

#include "engine/model/diagnostic.h"

#include <QWidget>

// Dialogs that only tell something. They return at once, and stay until the user closes them.
namespace gantry {

void showNotice(QWidget* parent, const QString& title, std::initializer_list<QWidget*> parts);

/// Lists every problem with its place, under a headline such as "week.gantry could not be opened."
void showProblems(QWidget* parent, const QString& headline, const Diagnostics& problems);

} // namespace gantry
