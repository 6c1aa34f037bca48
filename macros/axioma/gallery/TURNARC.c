// Arc of a turned contour
// An arc of up to half a turn.
// v_way - Direction, 0 cw, 1 ccw
// v_x - Diameter
// v_z - Position Z
// v_radius - Radius
// dPerm 17 - Next cut, s of its start, scratch
// dPerm 20 - Last element, heading at its end, scratch
// dPerm 21 - Last element, end Z, scratch
// dPerm 22 - Last element, end X, scratch
// dPerm 23 - Round, 0-1 check, 2 pass, 3-4 search, 5-6 trial, 7 cut,
// scratch
// dPerm 35 - Profile, nose radius plus the allowance along u, scratch
// dPerm 38 - Profile, steepest angle of the path to s, scratch
// dPerm 39 - Profile frame, angle from u to s, scratch
// dPerm 40 - Profile frame, 1 or -1, away from the material, scratch
// dPerm 41 - Profile frame, Z for each u, 0 on a face, scratch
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
  if (fabs($dPerm[23] - 2) <= 2) {
    CW_READ_ELEMENT(v_x, v_z, v_radius, 0, 0);
  }
  if ($dPerm[23] >= 5) {
    v_radius_2 = v_radius;
    v_along = $dPerm[41] * (v_z - $dPerm[21]) - (1 - fabs($dPerm[41])) * (v_x - $dPerm[22]) / 2;
    v_up = $dPerm[40] * (fabs($dPerm[41]) * (v_x - $dPerm[22]) / 2 + (1 - fabs($dPerm[41])) * (v_z - $dPerm[21]));
    v_half = sqrt(v_along * v_along + v_up * v_up) / 2;
    if (fabs(v_radius_2) < v_half) {
      v_radius_2 = v_radius_2 / fabs(v_radius_2) * v_half;
    }
    v_radius_2 = v_radius_2 * $dPerm[40] * ($dPerm[41] + 1 - fabs($dPerm[41]));
    v_swing = 90 - (acos(v_half / v_radius_2) / degree);
    v_first = (atan2(v_up, (v_along + fabs(v_along)) / 2) / degree) - $dPerm[39] - v_swing;
    v_u = $dPerm[41] * $dPerm[21] - (1 - fabs($dPerm[41])) * $dPerm[22] / 2;
    v_v = $dPerm[40] * (fabs($dPerm[41]) * $dPerm[22] / 2 + (1 - fabs($dPerm[41])) * $dPerm[21]);
    v_s = v_u * cos($dPerm[39] * degree) + v_v * sin($dPerm[39] * degree);
    v_t = v_v * cos($dPerm[39] * degree) - v_u * sin($dPerm[39] * degree);
    $dPerm[22] = v_x;
    $dPerm[21] = v_z;
    v_turn = v_first - $dPerm[20];
    if (v_turn * (-$dPerm[35]) + 0.15 * (fabs(v_turn) - v_turn) > 0.343774677078) {
      v_first_2 = $dPerm[20];
      v_radius_3 = -$dPerm[35];
      if (fabs(v_first_2 + v_first) + fabs(v_first_2 - v_first) < 2 * ($dPerm[38] + 0.001)) {
        CW_FOLLOW_CURVE(v_s + v_radius_3 * sin(v_first_2 * degree), v_t - v_radius_3 * cos(v_first_2 * degree), v_first_2, 1 / (v_radius_3 + 0.00000031), v_s + v_radius_3 * sin(v_first * degree));
      } else {
        if ((fabs(v_first_2 + $dPerm[38] + 0.75) < 0.751) && (v_first < (-$dPerm[38]))) {
          CW_FOLLOW_CURVE(v_s + v_radius_3 * sin(v_first_2 * degree), v_t - v_radius_3 * cos(v_first_2 * degree), -$dPerm[38], 0, 9999);
        } else {
          if (fabs(v_first_2 + v_first) - fabs(v_first_2 - v_first) > 2 * ($dPerm[38] + 0.001)) {
            CW_FOLLOW_CURVE(v_s + v_radius_3 * sin(v_first_2 * degree), v_t - v_radius_3 * cos(v_first_2 * degree), 0, 0, -9999);
          } else {
            v_from = (fabs(v_first_2 + $dPerm[38]) - fabs(v_first_2 - $dPerm[38])) / 2;
            if ((v_first_2 > $dPerm[38] + 0.001) && ($dPerm[38] + $dPerm[39] < 89.999)) {
              CW_FOLLOW_CURVE($dPerm[17], v_t - v_radius_3 * cos(v_from * degree) - (v_s + v_radius_3 * sin(v_from * degree) - $dPerm[17]) * tan($dPerm[38] * degree), $dPerm[38], 0, v_s + v_radius_3 * sin(v_from * degree));
            }
            CW_FOLLOW_CURVE(v_s + v_radius_3 * sin(v_from * degree), v_t - v_radius_3 * cos(v_from * degree), v_from, 1 / (v_radius_3 + 0.00000031), v_s + v_radius_3 * sin(((fabs(v_first + $dPerm[38]) - fabs(v_first - $dPerm[38])) / 2) * degree));
            if (v_first < (-$dPerm[38] - 0.001)) {
              CW_FOLLOW_CURVE(v_s - v_radius_3 * sin($dPerm[38] * degree), v_t - v_radius_3 * cos($dPerm[38] * degree), -$dPerm[38], 0, 9999);
            }
          }
        }
      }
    }
    $dPerm[20] = v_first + 2 * v_swing;
    v_s_2 = v_s - v_radius_2 * sin(v_first * degree);
    v_t_2 = v_t + v_radius_2 * cos(v_first * degree);
    v_last = $dPerm[20];
    v_radius_4 = v_radius_2 - $dPerm[35];
    if (fabs(v_first + v_last) + fabs(v_first - v_last) < 2 * ($dPerm[38] + 0.001)) {
      CW_FOLLOW_CURVE(v_s_2 + v_radius_4 * sin(v_first * degree), v_t_2 - v_radius_4 * cos(v_first * degree), v_first, 1 / (v_radius_4 + 0.00000031), v_s_2 + v_radius_4 * sin(v_last * degree));
    } else {
      if ((fabs(v_first + $dPerm[38] + 0.75) < 0.751) && (v_last < (-$dPerm[38]))) {
        CW_FOLLOW_CURVE(v_s_2 + v_radius_4 * sin(v_first * degree), v_t_2 - v_radius_4 * cos(v_first * degree), -$dPerm[38], 0, 9999);
      } else {
        if (fabs(v_first + v_last) - fabs(v_first - v_last) > 2 * ($dPerm[38] + 0.001)) {
          CW_FOLLOW_CURVE(v_s_2 + v_radius_4 * sin(v_first * degree), v_t_2 - v_radius_4 * cos(v_first * degree), 0, 0, -9999);
        } else {
          v_from_2 = (fabs(v_first + $dPerm[38]) - fabs(v_first - $dPerm[38])) / 2;
          if ((v_first > $dPerm[38] + 0.001) && ($dPerm[38] + $dPerm[39] < 89.999)) {
            CW_FOLLOW_CURVE($dPerm[17], v_t_2 - v_radius_4 * cos(v_from_2 * degree) - (v_s_2 + v_radius_4 * sin(v_from_2 * degree) - $dPerm[17]) * tan($dPerm[38] * degree), $dPerm[38], 0, v_s_2 + v_radius_4 * sin(v_from_2 * degree));
          }
          CW_FOLLOW_CURVE(v_s_2 + v_radius_4 * sin(v_from_2 * degree), v_t_2 - v_radius_4 * cos(v_from_2 * degree), v_from_2, 1 / (v_radius_4 + 0.00000031), v_s_2 + v_radius_4 * sin(((fabs(v_last + $dPerm[38]) - fabs(v_last - $dPerm[38])) / 2) * degree));
          if (v_last < (-$dPerm[38] - 0.001)) {
            CW_FOLLOW_CURVE(v_s_2 - v_radius_4 * sin($dPerm[38] * degree), v_t_2 - v_radius_4 * cos($dPerm[38] * degree), -$dPerm[38], 0, 9999);
          }
        }
      }
    }
  }
  $dPerm[84] = 1;
}
