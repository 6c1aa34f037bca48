// Line of a turned contour
// A cylinder, a face or a taper, with the corner at its end.
// v_keeps - Keeps, 0 neither, 1 x, 2 z
// v_x - Diameter
// v_z - Position Z
// v_corner - Corner, 0 chamfer, 1 radius
// v_size - Corner size
// dPerm 17 - Next cut, s of its start, scratch
// dPerm 18 - Last element, corner radius, or minus the chamfer, scratch
// dPerm 19 - Last element, length left for its corner, scratch
// dPerm 20 - Last element, heading at its end, scratch
// dPerm 21 - Last element, end Z, scratch
// dPerm 22 - Last element, end X, scratch
// dPerm 23 - Round, 0-1 check, 2 pass, 3-4 search, 5-6 trial, 7 cut,
// scratch
// dPerm 24 - Profile, minus if drawn against the feed, and passes, scratch
// dPerm 26 - Profile, depth of a pass, then a buried curve, scratch
// dPerm 32 - Profile, v of the stock, scratch
// dPerm 33 - Trail of the front edge, then a buried curve, scratch
// dPerm 35 - Profile, nose radius plus the allowance along u, scratch
// dPerm 38 - Profile, steepest angle of the path to s, scratch
// dPerm 39 - Profile frame, angle from u to s, scratch
// dPerm 40 - Profile frame, 1 or -1, away from the material, scratch
// dPerm 41 - Profile frame, Z for each u, 0 on a face, scratch
// dPerm 82 - Kind of the open section, or 0
// dPerm 84 - Above 0 between two calls of an unbroken run
// dPerm 95 - Section, 0 done, 1 between rounds, 2 round called, 3 in a
// round
void TURNLINE(double v_keeps, double v_x, double v_z, double v_corner, double v_size)
{
  double v_is_kept;
  double v_low;
  double v_high;
  double v_part;
  double v_part_2;
  double v_part_3;
  double v_corner_2;
  double v_along;
  double v_up;
  double v_after;
  double v_u;
  double v_v;
  double v_s;
  double v_t;
  double v_own;
  double v_leg;
  double v_turn;
  double v_turn_2;
  double v_first;
  double v_last;
  double v_radius;
  double v_from;
  double v_heading;
  double v_turn_3;
  double v_s_2;
  double v_t_2;
  double v_first_2;
  double v_radius_2;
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
  if ((v_keeps != floor(fabs(v_keeps))) || (v_keeps >= 3)) {
    // ALARM 101: KEEPS MUST BE 0 TO 2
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
  if ((v_corner != floor(fabs(v_corner))) || (v_corner >= 2)) {
    // ALARM 104: CORNER MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_size < 0) {
    // ALARM 105: SIZE MUST BE MIN 0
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
  if (v_keeps * (2 - v_keeps) * v_x + v_keeps * (v_keeps - 1) * fabs(v_z) != 0) {
    // ALARM 52: A KEPT X OR Z MUST BE 0
    while (1) {
      M0
    }
  }
  if (v_keeps == 1) {
    v_x = $dPerm[22];
  }
  if (v_keeps == 2) {
    v_z = $dPerm[21];
  }
  if (fabs($dPerm[23] - 2) <= 2) {
    if (($dPerm[26] < 0) && ($dPerm[23] == 1)) {
      v_low = $dPerm[40] * (fabs($dPerm[41]) * $dPerm[22] / 2 + (1 - fabs($dPerm[41])) * $dPerm[21]);
      v_high = $dPerm[40] * (fabs($dPerm[41]) * v_x / 2 + (1 - fabs($dPerm[41])) * v_z);
      v_part = v_high;
      if (v_part > $dPerm[32]) {
        v_part = $dPerm[32];
      }
      v_part_2 = v_low;
      if (v_part_2 > $dPerm[32]) {
        v_part_2 = $dPerm[32];
      }
      if ($dPerm[24] / fabs($dPerm[24]) * (v_part - v_part_2) > 12) {
        // Thinner passes on a tall shoulder
        v_part_3 = 12 * (fabs(($dPerm[41] * (v_z - $dPerm[21]) - (1 - fabs($dPerm[41])) * (v_x - $dPerm[22]) / 2) / (v_high - v_low)) + $dPerm[33]);
        if (v_part_3 < 0.4) {
          v_part_3 = 0.4;
        }
        if ($dPerm[26] < (-v_part_3)) {
          $dPerm[26] = -v_part_3;
        }
      }
    }
    CW_READ_ELEMENT(v_x, v_z, 0, v_size * (2 * v_corner - 1), 0);
  }
  if ($dPerm[23] >= 5) {
    v_corner_2 = v_size * (2 * v_corner - 1);
    v_along = $dPerm[41] * (v_z - $dPerm[21]) - (1 - fabs($dPerm[41])) * (v_x - $dPerm[22]) / 2;
    v_up = $dPerm[40] * (fabs($dPerm[41]) * (v_x - $dPerm[22]) / 2 + (1 - fabs($dPerm[41])) * (v_z - $dPerm[21]));
    v_after = (atan2(v_up, (v_along + fabs(v_along)) / 2) / degree) - $dPerm[39];
    v_u = $dPerm[41] * $dPerm[21] - (1 - fabs($dPerm[41])) * $dPerm[22] / 2;
    v_v = $dPerm[40] * (fabs($dPerm[41]) * $dPerm[22] / 2 + (1 - fabs($dPerm[41])) * $dPerm[21]);
    v_s = v_u * cos($dPerm[39] * degree) + v_v * sin($dPerm[39] * degree);
    v_t = v_v * cos($dPerm[39] * degree) - v_u * sin($dPerm[39] * degree);
    $dPerm[22] = v_x;
    $dPerm[21] = v_z;
    // The corner before this line. Its radius is positive in a hollow
    v_own = 0;
    v_leg = -$dPerm[18];
    if ($dPerm[18] != 0) {
      v_turn = v_after - $dPerm[20];
      if (v_leg < 0) {
        // The last line, up to its radius
        v_leg = v_leg * (-tan((fabs(v_turn) * 0.4999999) * degree));
        if (v_turn > 0) {
          v_own = $dPerm[18];
        } else {
          v_own = -$dPerm[18];
        }
        v_s = v_s - $dPerm[19] * cos($dPerm[20] * degree);
        v_t = v_t - $dPerm[19] * sin($dPerm[20] * degree);
        $dPerm[19] = $dPerm[19] - v_leg;
      } else {
        // The chamfer of the last line
        v_s = v_s - v_leg * cos($dPerm[20] * degree);
        v_t = v_t - v_leg * sin($dPerm[20] * degree);
        v_turn_2 = v_turn / 2;
        if (v_turn_2 * (-$dPerm[35]) + 0.15 * (fabs(v_turn_2) - v_turn_2) > 0.343774677078) {
          v_first = $dPerm[20];
          v_last = v_after - v_turn / 2;
          v_radius = -$dPerm[35];
          if (fabs(v_first + v_last) + fabs(v_first - v_last) < 2 * ($dPerm[38] + 0.001)) {
            CW_FOLLOW_CURVE(v_s + v_radius * sin(v_first * degree), v_t - v_radius * cos(v_first * degree), v_first, 1 / (v_radius + 0.00000031), v_s + v_radius * sin(v_last * degree));
          } else {
            if ((fabs(v_first + $dPerm[38] + 0.75) < 0.751) && (v_last < (-$dPerm[38]))) {
              CW_FOLLOW_CURVE(v_s + v_radius * sin(v_first * degree), v_t - v_radius * cos(v_first * degree), -$dPerm[38], 0, 9999);
            } else {
              if (fabs(v_first + v_last) - fabs(v_first - v_last) > 2 * ($dPerm[38] + 0.001)) {
                CW_FOLLOW_CURVE(v_s + v_radius * sin(v_first * degree), v_t - v_radius * cos(v_first * degree), 0, 0, -9999);
              } else {
                v_from = (fabs(v_first + $dPerm[38]) - fabs(v_first - $dPerm[38])) / 2;
                if ((v_first > $dPerm[38] + 0.001) && ($dPerm[38] + $dPerm[39] < 89.999)) {
                  CW_FOLLOW_CURVE($dPerm[17], v_t - v_radius * cos(v_from * degree) - (v_s + v_radius * sin(v_from * degree) - $dPerm[17]) * tan($dPerm[38] * degree), $dPerm[38], 0, v_s + v_radius * sin(v_from * degree));
                }
                CW_FOLLOW_CURVE(v_s + v_radius * sin(v_from * degree), v_t - v_radius * cos(v_from * degree), v_from, 1 / (v_radius + 0.00000031), v_s + v_radius * sin(((fabs(v_last + $dPerm[38]) - fabs(v_last - $dPerm[38])) / 2) * degree));
                if (v_last < (-$dPerm[38] - 0.001)) {
                  CW_FOLLOW_CURVE(v_s - v_radius * sin($dPerm[38] * degree), v_t - v_radius * cos($dPerm[38] * degree), -$dPerm[38], 0, 9999);
                }
              }
            }
          }
        }
        $dPerm[20] = v_after - v_turn / 2;
        $dPerm[19] = 2 * v_leg * cos((v_turn / 2) * degree);
      }
      v_heading = $dPerm[20];
      if (fabs(v_heading) < $dPerm[38] + 0.001) {
        CW_FOLLOW_CURVE(v_s - $dPerm[35] * sin(v_heading * degree), v_t + $dPerm[35] * cos(v_heading * degree), v_heading, 0, v_s - $dPerm[35] * sin(v_heading * degree) + $dPerm[19] * cos(v_heading * degree));
      } else {
        if (fabs(v_heading + $dPerm[38] + 0.75) < 0.751) {
          CW_FOLLOW_CURVE(v_s - $dPerm[35] * sin(v_heading * degree), v_t + $dPerm[35] * cos(v_heading * degree), -$dPerm[38], 0, 9999);
        } else {
          CW_FOLLOW_CURVE(v_s, v_t, 0, 0, -9999);
        }
      }
      v_s = v_u * cos($dPerm[39] * degree) + v_v * sin($dPerm[39] * degree) + v_leg * cos(v_after * degree);
      v_t = v_v * cos($dPerm[39] * degree) - v_u * sin($dPerm[39] * degree) + v_leg * sin(v_after * degree);
    }
    v_turn_3 = v_after - $dPerm[20];
    if (v_turn_3 * (v_own - $dPerm[35]) + 0.15 * (fabs(v_turn_3) - v_turn_3) > 0.343774677078) {
      v_s_2 = v_s - v_own * sin(v_after * degree);
      v_t_2 = v_t + v_own * cos(v_after * degree);
      v_first_2 = $dPerm[20];
      v_radius_2 = v_own - $dPerm[35];
      if (fabs(v_first_2 + v_after) + fabs(v_first_2 - v_after) < 2 * ($dPerm[38] + 0.001)) {
        CW_FOLLOW_CURVE(v_s_2 + v_radius_2 * sin(v_first_2 * degree), v_t_2 - v_radius_2 * cos(v_first_2 * degree), v_first_2, 1 / (v_radius_2 + 0.00000031), v_s_2 + v_radius_2 * sin(v_after * degree));
      } else {
        if ((fabs(v_first_2 + $dPerm[38] + 0.75) < 0.751) && (v_after < (-$dPerm[38]))) {
          CW_FOLLOW_CURVE(v_s_2 + v_radius_2 * sin(v_first_2 * degree), v_t_2 - v_radius_2 * cos(v_first_2 * degree), -$dPerm[38], 0, 9999);
        } else {
          if (fabs(v_first_2 + v_after) - fabs(v_first_2 - v_after) > 2 * ($dPerm[38] + 0.001)) {
            CW_FOLLOW_CURVE(v_s_2 + v_radius_2 * sin(v_first_2 * degree), v_t_2 - v_radius_2 * cos(v_first_2 * degree), 0, 0, -9999);
          } else {
            v_from_2 = (fabs(v_first_2 + $dPerm[38]) - fabs(v_first_2 - $dPerm[38])) / 2;
            if ((v_first_2 > $dPerm[38] + 0.001) && ($dPerm[38] + $dPerm[39] < 89.999)) {
              CW_FOLLOW_CURVE($dPerm[17], v_t_2 - v_radius_2 * cos(v_from_2 * degree) - (v_s_2 + v_radius_2 * sin(v_from_2 * degree) - $dPerm[17]) * tan($dPerm[38] * degree), $dPerm[38], 0, v_s_2 + v_radius_2 * sin(v_from_2 * degree));
            }
            CW_FOLLOW_CURVE(v_s_2 + v_radius_2 * sin(v_from_2 * degree), v_t_2 - v_radius_2 * cos(v_from_2 * degree), v_from_2, 1 / (v_radius_2 + 0.00000031), v_s_2 + v_radius_2 * sin(((fabs(v_after + $dPerm[38]) - fabs(v_after - $dPerm[38])) / 2) * degree));
            if (v_after < (-$dPerm[38] - 0.001)) {
              CW_FOLLOW_CURVE(v_s_2 - v_radius_2 * sin($dPerm[38] * degree), v_t_2 - v_radius_2 * cos($dPerm[38] * degree), -$dPerm[38], 0, 9999);
            }
          }
        }
      }
    } else {
      if ((v_corner_2 > 0) && ($dPerm[18] == 0)) {
        CW_FOLLOW_CURVE(v_s, v_t, 0, 0, -9999);
      }
    }
    $dPerm[20] = v_after;
    $dPerm[19] = sqrt(v_along * v_along + v_up * v_up) - v_leg;
    $dPerm[18] = v_corner_2;
    // This line, unless it has to wait for its radius
    if ($dPerm[18] <= 0) {
      if (fabs(v_after) < $dPerm[38] + 0.001) {
        CW_FOLLOW_CURVE(v_s - $dPerm[35] * sin(v_after * degree), v_t + $dPerm[35] * cos(v_after * degree), v_after, 0, v_s - $dPerm[35] * sin(v_after * degree) + ($dPerm[19] + $dPerm[18]) * cos(v_after * degree));
      } else {
        if (fabs(v_after + $dPerm[38] + 0.75) < 0.751) {
          CW_FOLLOW_CURVE(v_s - $dPerm[35] * sin(v_after * degree), v_t + $dPerm[35] * cos(v_after * degree), -$dPerm[38], 0, 9999);
        } else {
          CW_FOLLOW_CURVE(v_s, v_t, 0, 0, -9999);
        }
      }
    }
  }
  $dPerm[84] = 1;
}
