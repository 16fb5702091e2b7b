// The sizes that all texts share.
#pragma once

namespace hasse::detail {

/// The size of a scene's text in its own units, which SceneOptions::text_size turns into points.
inline constexpr double font_units = 12;

/// From one baseline to the next, and from the top of a line of text to its baseline, in ems.
inline constexpr double line_spacing = 1.2, baseline = 0.94;

}  // namespace hasse::detail
