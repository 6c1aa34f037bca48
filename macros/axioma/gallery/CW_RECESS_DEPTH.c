// Depth of a recess below the edge of wall 1
// v_side - side
// v_x - x
// v_z - z
// v_bottom_is - bottom_is
// v_bottom - bottom
// dPerm 7 - Result of a helper macro, scratch
void CW_RECESS_DEPTH(double v_side, double v_x, double v_z, double v_bottom_is, double v_bottom)
{
  double v_depth;
  v_depth = (v_bottom - v_x) * (2 * v_side - 1) / 2;
  if (v_side == 2) {
    v_depth = v_z - v_bottom;
  }
  if (v_bottom_is == 1) {
    v_depth = v_bottom;
  }
  $dPerm[7] = v_depth;
}
