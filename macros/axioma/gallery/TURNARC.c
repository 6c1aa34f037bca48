// Arc of a turned contour
// An arc of up to half a turn.
// v_way - Direction, 0 cw, 1 ccw
// v_x - Diameter
// v_z - Position Z
// v_radius - Radius
// dPerm 14 - Next cut, s of its start, scratch
// dPerm 17 - Last element, heading at its end, scratch
// dPerm 18 - Last element, end Z, scratch
// dPerm 19 - Last element, end X, scratch
// dPerm 20 - Round, 0-1 check, 2 pass, 3-4 search, 5-6 trial, 7 cut,
// scratch
// dPerm 32 - Profile, nose radius plus the allowance along u, scratch
// dPerm 33 - Profile, steepest angle of the path to s, scratch
// dPerm 34 - Profile frame, angle from u to s, scratch
// dPerm 35 - Profile frame, 1 or -1, away from the material, scratch
// dPerm 38 - Profile frame, Z for each u, 0 on a face, scratch
// dPerm 82 - Kind of the open section, or 0
// dPerm 84 - Above 0 between two calls of an unbroken run
// dPerm 95 - Section, 0 done, 1 between rounds, 2 round called, 3 in a
// round
void TURNARC(double v_way, double v_x, double v_z, double v_radius)
{
  double v_is_kept;
  double v_radius_2;
  double v_along;
  double v_up;
  double v_half;
  double v_swing;
  double v_first;
  double v_u;
  double v_v;
  double v_s;
  double v_t;
  double v_turn;
  double v_first_2;
  double v_radius_3;
  double v_from;
  double v_s_2;
  double v_t_2;
  double v_last;
  double v_radius_4;
  double v_from_2;
  double degree;
  // Right whether the control counts in degrees or in radians
  degree = atan(1) / 45;
  v_is_kept = 1;
  v_is_kept = cw_run;
  if (($dPerm[84] <= 0) || (v_is_kept == 0)) {
    // ALARM 17: RESTART AT A TOOL HEADER
    while (1) {
      M0
    }
  }
  $dPerm[84] = 0;
  // Check the arguments
  if ((v_way != floor(fabs(v_way))) || (v_way >= 2)) {
    // ALARM 101: WAY MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_x < 0) {
    // ALARM 102: X MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ((v_radius < 0.001) || (v_radius > 9999)) {
    // ALARM 104: BAD RADIUS
    while (1) {
      M0
    }
  }
  if ($dPerm[82] != 6051) {
    // ALARM 13: STEP OUTSIDE ITS SECTION
    while (1) {
      M0
    }
  }
  if ($dPerm[95] != 3) {
    // ALARM 14: SECTION LACKS A LINE
    while (1) {
      M0
    }
  }
  v_radius = v_radius * (2 * v_way - 1);
  if (fabs($dPerm[20] - 2) <= 2) {
    CW_READ_ELEMENT(v_x, v_z, v_radius, 0, 0);
  }
  if ($dPerm[20] >= 5) {
    v_radius_2 = v_radius;
    v_along = $dPerm[38] * (v_z - $dPerm[18]) - (1 - fabs($dPerm[38])) * (v_x - $dPerm[19]) / 2;
    v_up = $dPerm[35] * (fabs($dPerm[38]) * (v_x - $dPerm[19]) / 2 + (1 - fabs($dPerm[38])) * (v_z - $dPerm[18]));
    v_half = sqrt(v_along * v_along + v_up * v_up) / 2;
    if (fabs(v_radius_2) < v_half) {
      v_radius_2 = v_radius_2 / fabs(v_radius_2) * v_half;
    }
    v_radius_2 = v_radius_2 * $dPerm[35] * ($dPerm[38] + 1 - fabs($dPerm[38]));
    v_swing = 90 - (acos(v_half / v_radius_2) / degree);
    v_first = (atan2(v_up, (v_along + fabs(v_along)) / 2) / degree) - $dPerm[34] - v_swing;
    v_u = $dPerm[38] * $dPerm[18] - (1 - fabs($dPerm[38])) * $dPerm[19] / 2;
    v_v = $dPerm[35] * (fabs($dPerm[38]) * $dPerm[19] / 2 + (1 - fabs($dPerm[38])) * $dPerm[18]);
    v_s = v_u * cos($dPerm[34] * degree) + v_v * sin($dPerm[34] * degree);
    v_t = v_v * cos($dPerm[34] * degree) - v_u * sin($dPerm[34] * degree);
    $dPerm[19] = v_x;
    $dPerm[18] = v_z;
    v_turn = v_first - $dPerm[17];
    if (v_turn * (-$dPerm[32]) + 0.15 * (fabs(v_turn) - v_turn) > 0.343774677078) {
      v_first_2 = $dPerm[17];
      v_radius_3 = -$dPerm[32];
      if (fabs(v_first_2 + v_first) + fabs(v_first_2 - v_first) < 2 * ($dPerm[33] + 0.001)) {
        CW_FOLLOW_CURVE(v_s + v_radius_3 * sin(v_first_2 * degree), v_t - v_radius_3 * cos(v_first_2 * degree), v_first_2, 1 / (v_radius_3 + 0.00000031), v_s + v_radius_3 * sin(v_first * degree));
      } else {
        if ((fabs(v_first_2 + $dPerm[33] + 0.75) < 0.751) && (v_first < (-$dPerm[33]))) {
          CW_FOLLOW_CURVE(v_s + v_radius_3 * sin(v_first_2 * degree), v_t - v_radius_3 * cos(v_first_2 * degree), -$dPerm[33], 0, 9999);
        } else {
          if (fabs(v_first_2 + v_first) - fabs(v_first_2 - v_first) > 2 * ($dPerm[33] + 0.001)) {
            CW_FOLLOW_CURVE(v_s + v_radius_3 * sin(v_first_2 * degree), v_t - v_radius_3 * cos(v_first_2 * degree), 0, 0, -9999);
          } else {
            v_from = (fabs(v_first_2 + $dPerm[33]) - fabs(v_first_2 - $dPerm[33])) / 2;
            if ((v_first_2 > $dPerm[33] + 0.001) && ($dPerm[33] + $dPerm[34] < 89.999)) {
              CW_FOLLOW_CURVE($dPerm[14], v_t - v_radius_3 * cos(v_from * degree) - (v_s + v_radius_3 * sin(v_from * degree) - $dPerm[14]) * tan($dPerm[33] * degree), $dPerm[33], 0, v_s + v_radius_3 * sin(v_from * degree));
            }
            CW_FOLLOW_CURVE(v_s + v_radius_3 * sin(v_from * degree), v_t - v_radius_3 * cos(v_from * degree), v_from, 1 / (v_radius_3 + 0.00000031), v_s + v_radius_3 * sin(((fabs(v_first + $dPerm[33]) - fabs(v_first - $dPerm[33])) / 2) * degree));
            if (v_first < (-$dPerm[33] - 0.001)) {
              CW_FOLLOW_CURVE(v_s - v_radius_3 * sin($dPerm[33] * degree), v_t - v_radius_3 * cos($dPerm[33] * degree), -$dPerm[33], 0, 9999);
            }
          }
        }
      }
    }
    $dPerm[17] = v_first + 2 * v_swing;
    v_s_2 = v_s - v_radius_2 * sin(v_first * degree);
    v_t_2 = v_t + v_radius_2 * cos(v_first * degree);
    v_last = $dPerm[17];
    v_radius_4 = v_radius_2 - $dPerm[32];
    if (fabs(v_first + v_last) + fabs(v_first - v_last) < 2 * ($dPerm[33] + 0.001)) {
      CW_FOLLOW_CURVE(v_s_2 + v_radius_4 * sin(v_first * degree), v_t_2 - v_radius_4 * cos(v_first * degree), v_first, 1 / (v_radius_4 + 0.00000031), v_s_2 + v_radius_4 * sin(v_last * degree));
    } else {
      if ((fabs(v_first + $dPerm[33] + 0.75) < 0.751) && (v_last < (-$dPerm[33]))) {
        CW_FOLLOW_CURVE(v_s_2 + v_radius_4 * sin(v_first * degree), v_t_2 - v_radius_4 * cos(v_first * degree), -$dPerm[33], 0, 9999);
      } else {
        if (fabs(v_first + v_last) - fabs(v_first - v_last) > 2 * ($dPerm[33] + 0.001)) {
          CW_FOLLOW_CURVE(v_s_2 + v_radius_4 * sin(v_first * degree), v_t_2 - v_radius_4 * cos(v_first * degree), 0, 0, -9999);
        } else {
          v_from_2 = (fabs(v_first + $dPerm[33]) - fabs(v_first - $dPerm[33])) / 2;
          if ((v_first > $dPerm[33] + 0.001) && ($dPerm[33] + $dPerm[34] < 89.999)) {
            CW_FOLLOW_CURVE($dPerm[14], v_t_2 - v_radius_4 * cos(v_from_2 * degree) - (v_s_2 + v_radius_4 * sin(v_from_2 * degree) - $dPerm[14]) * tan($dPerm[33] * degree), $dPerm[33], 0, v_s_2 + v_radius_4 * sin(v_from_2 * degree));
          }
          CW_FOLLOW_CURVE(v_s_2 + v_radius_4 * sin(v_from_2 * degree), v_t_2 - v_radius_4 * cos(v_from_2 * degree), v_from_2, 1 / (v_radius_4 + 0.00000031), v_s_2 + v_radius_4 * sin(((fabs(v_last + $dPerm[33]) - fabs(v_last - $dPerm[33])) / 2) * degree));
          if (v_last < (-$dPerm[33] - 0.001)) {
            CW_FOLLOW_CURVE(v_s_2 - v_radius_4 * sin($dPerm[33] * degree), v_t_2 - v_radius_4 * cos($dPerm[33] * degree), -$dPerm[33], 0, 9999);
          }
        }
      }
    }
  }
  $dPerm[84] = 1;
}
