// Feeds the nose along a line or an arc
// v_u - u
// v_v - v
// v_bend - bend
// dPerm 34 - Profile, what the allowance along v adds to that, scratch
// dPerm 40 - Profile frame, 1 or -1, away from the material, scratch
// dPerm 41 - Profile frame, Z for each u, 0 on a face, scratch
// dPerm 49 - Nose radius, point angle or rows of teeth
void CW_FEED_NOSE(double v_u, double v_v, double v_bend)
{
  double v_part;
  double v_part_2;
  double v_part_3;
  double v_part_4;
  double v_part_5;
  double v_part_6;
  double v_part_7;
  double v_part_8;
  if (fabs(v_bend) < 0.000050005001) {
    v_part = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u + $dPerm[49]));
    v_part_2 = $dPerm[41] * (v_u + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]);
    G1 X=v_part Z=v_part_2
  } else {
    if (v_bend * $dPerm[40] * ($dPerm[41] + 1 - fabs($dPerm[41])) > 0) {
      v_part_3 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u + $dPerm[49]));
      v_part_4 = $dPerm[41] * (v_u + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]);
      v_part_5 = 1 / fabs(v_bend);
      G3 X=v_part_3 Z=v_part_4 R=v_part_5
    } else {
      v_part_6 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u + $dPerm[49]));
      v_part_7 = $dPerm[41] * (v_u + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]);
      v_part_8 = 1 / fabs(v_bend);
      G2 X=v_part_6 Z=v_part_7 R=v_part_8
    }
  }
}
