// Rapids the nose to a u, 1, or to a v, 0
// v_is_u - is_u
// v_to - to
// dPerm 34 - Profile, what the allowance along v adds to that, scratch
// dPerm 40 - Profile frame, 1 or -1, away from the material, scratch
// dPerm 41 - Profile frame, Z for each u, 0 on a face, scratch
// dPerm 49 - Nose radius, point angle or rows of teeth
void CW_RAPID_NOSE(double v_is_u, double v_to)
{
  double v_part;
  double v_part_2;
  if (v_is_u == 1 - fabs($dPerm[41])) {
    v_part = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_to + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_to + $dPerm[49]));
    G0 X=v_part
  } else {
    v_part_2 = $dPerm[41] * (v_to + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_to + $dPerm[34] - $dPerm[49]);
    G0 Z=v_part_2
  }
}
