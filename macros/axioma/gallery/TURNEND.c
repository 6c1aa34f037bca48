// End of a turned contour
// Makes the cut that this round of the contour has found.
// dPerm 8 - Profile, highest v of the stock and the contour, scratch
// dPerm 9 - Last pass, s where the cut ends, or the limit for it, scratch
// dPerm 12 - Next recess in s, then a buried curve, scratch
// dPerm 13 - Next cut, s of its end, scratch
// dPerm 14 - Next cut, curvature, scratch
// dPerm 15 - Next cut, sine of its heading, scratch
// dPerm 16 - Next cut, t of its start, scratch
// dPerm 17 - Next cut, s of its start, scratch
// dPerm 20 - Last element, heading at its end, scratch
// dPerm 21 - Last element, end Z, scratch
// dPerm 22 - Last element, end X, scratch
// dPerm 23 - Round, 0-1 check, 2 pass, 3-4 search, 5-6 trial, 7 cut,
// scratch
// dPerm 24 - Profile, minus if drawn against the feed, and passes, scratch
// dPerm 25 - Profile, v of a roughing pass, then u or s of the tool,
// scratch
// dPerm 26 - Profile, depth of a pass, then a buried curve, scratch
// dPerm 27 - Lowest v in the stock, then a buried curve, scratch
// dPerm 28 - Profile, v where the last pass starts, scratch
// dPerm 29 - Profile, u where the next pass starts, scratch
// dPerm 31 - Profile, u of the stock, scratch
// dPerm 32 - Profile, v of the stock, scratch
// dPerm 33 - Trail of the front edge, then a buried curve, scratch
// dPerm 34 - Profile, what the allowance along v adds to that, scratch
// dPerm 35 - Profile, nose radius plus the allowance along u, scratch
// dPerm 36 - Turning, the air between a rapid and the stock, scratch
// dPerm 37 - Turning, the X at which the tool runs along Z, scratch
// dPerm 38 - Profile, steepest angle of the path to s, scratch
// dPerm 39 - Profile frame, angle from u to s, scratch
// dPerm 40 - Profile frame, 1 or -1, away from the material, scratch
// dPerm 41 - Profile frame, Z for each u, 0 on a face, scratch
// dPerm 45 - Speed
// dPerm 46 - Speed unit, 0 surface, 1 rpm
// dPerm 47 - Feed
// dPerm 48 - Feed unit, 0 per rev, 1 per minute
// dPerm 49 - Nose radius, point angle or rows of teeth
// dPerm 74 - Safe Z
// dPerm 78 - Rpm limit
// dPerm 82 - Kind of the open section, or 0
// dPerm 84 - Above 0 between two calls of an unbroken run
// dPerm 95 - Section, 0 done, 1 between rounds, 2 round called, 3 in a
// round
void TURNEND()
{
  double v_is_kept;
  double v_touch;
  double v_clear;
  double v_part;
  double v_u;
  double v_v;
  double v_part_2;
  double v_part_3;
  double v_heading;
  double v_excess;
  double v_s;
  double v_t;
  double v_slope;
  double v_part_4;
  double v_length;
  double v_length_2;
  double v_to;
  double v_part_5;
  double v_part_6;
  double v_part_7;
  double v_ahead;
  double v_part_8;
  double v_part_9;
  double v_part_10;
  double v_part_11;
  double v_part_12;
  double v_part_13;
  double v_fall;
  double v_u_2;
  double v_v_2;
  double v_depth;
  double v_part_14;
  double v_part_15;
  double v_part_16;
  double v_part_17;
  double v_end;
  double v_part_18;
  double v_part_19;
  double v_part_20;
  double v_part_21;
  double v_part_22;
  double v_back;
  double v_part_23;
  double v_part_24;
  double v_part_25;
  double v_first;
  double v_part_26;
  double v_part_27;
  double v_last;
  double v_part_28;
  double v_chord;
  double v_part_29;
  double v_part_30;
  double v_from_x;
  double v_part_31;
  double v_part_32;
  double v_part_33;
  double v_part_34;
  double v_u_3;
  double v_v_3;
  double v_lift;
  double v_part_35;
  double v_part_36;
  double v_part_37;
  double v_part_38;
  double v_heading_2;
  double v_part_39;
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
  if (fabs($dPerm[23] - 2) <= 2) {
    CW_READ_ELEMENT($dPerm[22], $dPerm[21], 0, 0, 1);
  }
  v_touch = $dPerm[32] + $dPerm[49] - $dPerm[34];
  v_clear = $dPerm[32] + $dPerm[35] + $dPerm[36];
  if ($dPerm[23] == 1) {
    v_part = $dPerm[27];
    if (v_part < $dPerm[28]) {
      v_part = $dPerm[28];
    }
    if (v_part >= $dPerm[32] + $dPerm[35] + 0.003) {
      // ALARM 47: CONTOUR IS OUTSIDE STOCK
      while (1) {
        M0
      }
    }
    CW_CHECK_TURNING_PASSES((v_touch - $dPerm[27]) / $dPerm[26]);
  }
  if ($dPerm[23] >= 5) {
    v_u = $dPerm[41] * $dPerm[21] - (1 - fabs($dPerm[41])) * $dPerm[22] / 2;
    v_v = $dPerm[40] * (fabs($dPerm[41]) * $dPerm[22] / 2 + (1 - fabs($dPerm[41])) * $dPerm[21]);
    v_part_2 = -$dPerm[39];
    if (v_part_2 < $dPerm[20]) {
      v_part_2 = $dPerm[20];
    }
    v_part_3 = v_part_2;
    if (v_part_3 > $dPerm[38]) {
      v_part_3 = $dPerm[38];
    }
    v_heading = -$dPerm[38];
    if (v_heading < v_part_3) {
      v_heading = v_part_3;
    }
    v_excess = $dPerm[20] - $dPerm[38];
    if ((v_v < $dPerm[32] - 0.003) && (($dPerm[41] != 0) || (fabs(v_u) > 0.003))) {
      // An end within the stock is a square shoulder
      v_heading = $dPerm[38];
      v_excess = 90 - ($dPerm[38] + $dPerm[39]);
      if (v_excess > 0.001) {
        v_v = $dPerm[32];
      }
    }
    v_s = v_u * cos($dPerm[39] * degree) + v_v * sin($dPerm[39] * degree) - $dPerm[35] * sin(v_heading * degree);
    v_t = v_v * cos($dPerm[39] * degree) - v_u * sin($dPerm[39] * degree) + $dPerm[35] * cos(v_heading * degree);
    v_slope = v_heading + $dPerm[39];
    v_part_4 = v_v - $dPerm[32];
    if (v_part_4 < 0) {
      v_part_4 = 0;
    }
    v_length = ($dPerm[35] * (1 - cos(v_slope * degree)) - v_part_4) / (fabs(sin(v_slope * degree)) + 0.000001);
    if ((v_length > 0.00913) && (v_heading < $dPerm[38] - 0.001)) {
      v_length_2 = v_length;
    } else {
      v_length_2 = 0;
    }
    if (v_length_2 > 0) {
      CW_FOLLOW_CURVE(v_s, v_t, v_heading, 0, v_s + v_length_2 * cos(v_heading * degree));
      v_s = v_s + v_length_2 * cos(v_heading * degree);
      v_t = v_t + v_length_2 * sin(v_heading * degree);
    }
    v_to = v_s + (fabs($dPerm[32] - v_v) + 2 * ($dPerm[35] + 0.5)) / sin(($dPerm[38] + $dPerm[39]) * degree) * cos($dPerm[38] * degree);
    v_part_5 = 0;
    if ((v_excess > 0.001) && ($dPerm[38] + $dPerm[39] < 89.999)) {
      v_part_5 = 1;
    }
    if (v_part_5 == 1) {
      CW_FOLLOW_CURVE($dPerm[17], v_t - (v_s - $dPerm[17]) * tan($dPerm[38] * degree), $dPerm[38], 0, v_to);
    } else {
      CW_FOLLOW_CURVE(v_s, v_t, $dPerm[38], 0, v_to);
    }
    CW_FOLLOW_CURVE(v_to, v_t + (v_to - v_s) * tan($dPerm[38] * degree), $dPerm[38], 0, 9999);
  }
  if ($dPerm[23] == 7) {
    $dPerm[84] = 1;
    return;
  }
  $dPerm[95] = 1;
  if ($dPerm[23] == 0) {
    v_part_6 = $dPerm[40] * (fabs($dPerm[41]) * $dPerm[22] / 2 + (1 - fabs($dPerm[41])) * $dPerm[21]);
    v_part_7 = $dPerm[28];
    if (v_part_7 < v_part_6) {
      v_part_7 = v_part_6;
    }
    $dPerm[8] = v_part_7;
    if ($dPerm[8] < $dPerm[32]) {
      $dPerm[8] = $dPerm[32];
    }
    v_ahead = $dPerm[41] * $dPerm[21] - (1 - fabs($dPerm[41])) * $dPerm[22] / 2 - $dPerm[29];
    if (fabs(v_ahead) < 0.003) {
      v_ahead = $dPerm[40] * (fabs($dPerm[41]) * $dPerm[22] / 2 + (1 - fabs($dPerm[41])) * $dPerm[21]) - $dPerm[28];
    }
    if ($dPerm[26] < 0) {
      if (v_ahead < 0) {
        v_part_8 = $dPerm[28];
      } else {
        v_part_8 = $dPerm[40] * (fabs($dPerm[41]) * $dPerm[22] / 2 + (1 - fabs($dPerm[41])) * $dPerm[21]);
      }
      v_part_9 = $dPerm[32];
      if (v_part_9 > $dPerm[32]) {
        v_part_9 = $dPerm[32];
      }
      v_part_10 = v_part_8;
      if (v_part_10 > $dPerm[32]) {
        v_part_10 = $dPerm[32];
      }
      if ($dPerm[24] / fabs($dPerm[24]) * (v_part_9 - v_part_10) > 12) {
        // Thinner passes on a tall shoulder
        v_part_11 = 12 * $dPerm[33];
        if (v_part_11 < 0.4) {
          v_part_11 = 0.4;
        }
        if ($dPerm[26] < (-v_part_11)) {
          $dPerm[26] = -v_part_11;
        }
      }
    }
    if (v_ahead < 0) {
      $dPerm[24] = -$dPerm[24];
    }
    $dPerm[23] = 1;
    $dPerm[84] = 1;
    return;
  }
  if (($dPerm[23] == 3) && ($dPerm[24] < 0)) {
    $dPerm[23] = 4;
    $dPerm[84] = 1;
    return;
  }
  if ($dPerm[23] == 1) {
    if ($dPerm[26] < 0) {
      // Equal passes, from the surface of the forging
      v_part_12 = fabs(fabs($dPerm[24]) - 1 - 0.0005) / (-$dPerm[26]);
      v_part_13 = floor(fabs(v_part_12));
      if (v_part_12 < 0) {
        v_part_13 = -v_part_13;
      }
      $dPerm[26] = v_part_13 + 1;
      $dPerm[24] = $dPerm[24] / fabs($dPerm[24]) * (1 + (fabs($dPerm[24]) - 1) / $dPerm[26] + 100 * $dPerm[26]);
      $dPerm[35] = $dPerm[35] + $dPerm[26] * (fabs($dPerm[24]) - 1 - 100 * floor(fabs($dPerm[24]) / 100));
      $dPerm[23] = -2;
    } else {
      if ((fabs($dPerm[24]) > 100) && ($dPerm[28] > v_clear - 0.02)) {
        // This pass would lie in the air of the bore
        $dPerm[23] = -2;
      }
    }
  }
  v_fall = $dPerm[38] - $dPerm[39];
  v_u_2 = $dPerm[17] * cos($dPerm[39] * degree) - $dPerm[16] * sin($dPerm[39] * degree);
  v_v_2 = $dPerm[17] * sin($dPerm[39] * degree) + $dPerm[16] * cos($dPerm[39] * degree);
  if ($dPerm[23] == 1) {
    // Equal passes, from before the stock or from where the contour enters it
    v_depth = v_touch - $dPerm[27];
    if (v_depth < 0) {
      v_depth = 0;
    }
    v_part_14 = fabs(v_depth - 0.0005) / $dPerm[26];
    v_part_15 = floor(fabs(v_part_14));
    if (v_part_14 < 0) {
      v_part_15 = -v_part_15;
    }
    $dPerm[26] = v_depth / (v_part_15 + 1);
    $dPerm[25] = v_touch;
    if ($dPerm[28] < v_touch - 0.003) {
      v_part_16 = $dPerm[31] - $dPerm[35] - (v_clear - $dPerm[28]) * tan((90 - $dPerm[38] - $dPerm[39]) * degree);
      if ($dPerm[29] > v_part_16) {
        $dPerm[29] = v_part_16;
      }
    }
    v_part_17 = $dPerm[36];
    if (v_part_17 < 0.01) {
      v_part_17 = 0.01;
    }
    $dPerm[29] = $dPerm[29] - v_part_17;
    CW_APPROACH_TURNING(2 * (fabs($dPerm[41]) * $dPerm[40] * (v_clear + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * ($dPerm[29] + $dPerm[49])), $dPerm[41] * ($dPerm[29] + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_clear + $dPerm[34] - $dPerm[49]));
    $dPerm[23] = 2;
  } else {
    if ($dPerm[23] == 2) {
      v_end = v_u_2 + ($dPerm[13] - $dPerm[17]) / cos($dPerm[39] * degree);
      v_v_2 = $dPerm[25];
      v_part_18 = $dPerm[29] + $dPerm[36];
      if (v_part_18 < v_u_2) {
        v_part_18 = v_u_2;
      }
      if (v_end > v_part_18 + 0.01) {
        if ((v_end < $dPerm[31]) && (v_end > $dPerm[31] - $dPerm[35] + 0.01) && (v_v_2 - $dPerm[26] > $dPerm[28] + 0.003)) {
          // The nose has not come past the face, where it sinks below the contour,
          // so take a further pass
          v_part_19 = v_v_2 - 2 * $dPerm[26];
          if ($dPerm[27] > v_part_19) {
            $dPerm[27] = v_part_19;
          }
        }
        v_part_20 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v_2 + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_end + $dPerm[49]));
        v_part_21 = fabs(2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v_2 + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u_2 + $dPerm[49])));
        if (v_part_21 < fabs(v_part_20)) {
          v_part_21 = fabs(v_part_20);
        }
        if ($dPerm[46] == 0) {
          v_part_22 = $dPerm[45] * 1000 / 3.14159265359 / (fabs(v_part_21) + 0.0005);
          if (v_part_22 > $dPerm[78]) {
            v_part_22 = $dPerm[78];
          }
          if ($dPerm[48] == 0) {
            G97 S=v_part_22
            G95 F=$dPerm[47]
          } else {
            G97 S=v_part_22
            G94 F=$dPerm[47]
          }
        }
        v_back = v_u_2 - $dPerm[29];
        if (v_back < $dPerm[36] / 2) {
          CW_RAPID_NOSE(1, $dPerm[29]);
          CW_RAPID_NOSE(0, v_v_2);
        } else {
          // Into a recess, down the slope of the back edge from the pass before
          v_part_23 = $dPerm[26] / tan(v_fall * degree);
          if (v_back > v_part_23) {
            v_back = v_part_23;
          }
          CW_RAPID_NOSE(0, v_clear);
          CW_RAPID_NOSE(1, v_u_2 - v_back);
          CW_RAPID_NOSE(0, v_v_2 + v_back * tan(v_fall * degree) + $dPerm[36]);
          CW_FEED_NOSE(v_u_2 - v_back, v_v_2 + v_back * tan(v_fall * degree), 0);
          CW_FEED_NOSE(v_u_2, v_v_2, 0);
        }
        CW_FEED_NOSE(v_end, v_v_2, 0);
        // Lift off, clear of the ridges that the front edge leaves on a wall
        v_part_24 = v_end - $dPerm[29] - 0.01;
        v_back = $dPerm[26] * $dPerm[33] + $dPerm[36] * cos(v_fall * degree);
        if (v_back > v_part_24) {
          v_back = v_part_24;
        }
        v_part_25 = v_back * tan(v_fall * degree);
        if (v_part_25 < $dPerm[36]) {
          v_part_25 = $dPerm[36];
        }
        CW_FEED_NOSE(v_end - v_back, v_v_2 + v_part_25, 0);
        if ((v_u_2 - $dPerm[29] < $dPerm[36] / 2) && (fabs($dPerm[12]) > 4999.5)) {
          CW_RAPID_NOSE(1, $dPerm[29]);
        } else {
          CW_RAPID_NOSE(0, v_clear);
        }
      }
    } else {
      if (fabs($dPerm[23] - 2) <= 2) {
        // One line or arc of the last pass, which ends where it is clear of the
        // stock
        CW_FEED_NOSE($dPerm[29], $dPerm[28], 0);
        v_first = 90 - (acos($dPerm[15]) / degree) + $dPerm[39];
        v_part_26 = $dPerm[15] + $dPerm[14] * ($dPerm[13] - $dPerm[17]);
        if (v_part_26 > 0.9999) {
          v_part_26 = 0.9999;
        }
        v_part_27 = v_part_26;
        if (v_part_27 < (-0.9999)) {
          v_part_27 = -0.9999;
        }
        v_last = 90 - (acos(v_part_27) / degree) + $dPerm[39];
        v_part_28 = $dPerm[13] - $dPerm[17];
        if (v_part_28 < 0) {
          v_part_28 = 0;
        }
        v_chord = v_part_28 / cos(((v_first + v_last) / 2 - $dPerm[39]) * degree);
        if (v_v_2 + v_chord * sin(((v_first + v_last) / 2) * degree) > v_clear) {
          if (v_last != v_first) {
            v_part_29 = cos(v_first * degree) - $dPerm[14] * (v_clear - v_v_2);
            if (v_part_29 > 1) {
              v_part_29 = 1;
            }
            v_part_30 = v_part_29;
            if (v_part_30 < (-1)) {
              v_part_30 = -1;
            }
            v_last = (acos(v_part_30) / degree);
          }
          if (v_v_2 < v_clear) {
            v_chord = (v_clear - v_v_2) / sin(((v_first + v_last) / 2) * degree);
          } else {
            v_chord = 0;
          }
        }
        v_from_x = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v_2 + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u_2 + $dPerm[49]));
        v_u_2 = v_u_2 + v_chord * cos(((v_first + v_last) / 2) * degree);
        v_v_2 = v_v_2 + v_chord * sin(((v_first + v_last) / 2) * degree);
        v_part_31 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v_2 + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u_2 + $dPerm[49]));
        v_part_32 = fabs(v_from_x);
        if (v_part_32 < fabs(v_part_31)) {
          v_part_32 = fabs(v_part_31);
        }
        if ($dPerm[46] == 0) {
          v_part_33 = $dPerm[45] * 1000 / 3.14159265359 / (fabs(v_part_32) + 0.0005);
          if (v_part_33 > $dPerm[78]) {
            v_part_33 = $dPerm[78];
          }
          if ($dPerm[48] == 0) {
            G97 S=v_part_33
            G95 F=$dPerm[47]
          } else {
            G97 S=v_part_33
            G94 F=$dPerm[47]
          }
        }
        if ((v_chord > 0.02) && (fabs($dPerm[14]) < 100)) {
          v_part_34 = $dPerm[14];
        } else {
          v_part_34 = 0;
        }
        CW_FEED_NOSE(v_u_2, v_v_2, v_part_34);
        v_u_3 = v_u_2;
        v_v_3 = v_v_2;
        v_lift = ($dPerm[32] + $dPerm[35] + $dPerm[36] - v_v_3) / 2;
        if (v_lift < 0.0045) {
          G0 X=$dPerm[37]
          G0 Z=$dPerm[74]
          $dPerm[23] = -2;
        } else {
          // Lift off while the control looks for the way on
          $dPerm[29] = v_u_3;
          $dPerm[28] = v_v_3;
          if (v_lift > 0.125) {
            v_lift = 0.125;
          }
          v_u_3 = v_u_3 - v_lift * sin($dPerm[39] * degree);
          v_v_3 = v_v_3 + v_lift * cos($dPerm[39] * degree);
          v_part_35 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v_3 + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u_3 + $dPerm[49]));
          v_part_36 = $dPerm[41] * (v_u_3 + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_v_3 + $dPerm[34] - $dPerm[49]);
          G1 X=v_part_35 Z=v_part_36
          v_u_3 = v_u_3 - 0.0625 * cos($dPerm[38] * degree);
          v_part_37 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v_3 + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u_3 + $dPerm[49]));
          v_part_38 = $dPerm[41] * (v_u_3 + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_v_3 + $dPerm[34] - $dPerm[49]);
          G0 X=v_part_37 Z=v_part_38
          $dPerm[23] = -1;
        }
      }
    }
  }
  if ($dPerm[23] == (-2)) {
    if (fabs($dPerm[24]) > 100) {
      // The next pass on a forging lies one step nearer to the contour
      $dPerm[35] = $dPerm[35] - (fabs($dPerm[24]) - 1 - 100 * floor(fabs($dPerm[24]) / 100));
      $dPerm[24] = $dPerm[24] - $dPerm[24] / fabs($dPerm[24]) * 100;
      if (($dPerm[40] < 0) && ($dPerm[41] != 0)) {
        // A boring bar backs off no further than its bore allows
        $dPerm[36] = -$dPerm[32] * 0.2 - ($dPerm[35] + $dPerm[34] - $dPerm[49]);
        if ($dPerm[36] > 0.5) {
          $dPerm[36] = 0.5;
        }
      }
      $dPerm[26] = 9999;
      $dPerm[23] = 1;
      $dPerm[27] = 9999;
      $dPerm[25] = 0;
      $dPerm[17] = 0;
      $dPerm[16] = 0;
      $dPerm[12] = 9999;
    } else {
      $dPerm[82] = 0;
      $dPerm[95] = 0;
    }
    $dPerm[84] = 1;
    return;
  }
  v_heading_2 = -$dPerm[39];
  if ($dPerm[23] == 2) {
    if (fabs($dPerm[12]) < 4999.5) {
      v_u_2 = v_u_2 + ($dPerm[12] - $dPerm[17]) / cos($dPerm[39] * degree);
    } else {
      v_u_2 = $dPerm[29];
      $dPerm[25] = $dPerm[25] - $dPerm[26];
    }
    v_v_2 = $dPerm[25];
    if (v_fall > 0.001) {
      $dPerm[12] = 9999;
    } else {
      $dPerm[12] = -9999;
    }
    if (v_v_2 < $dPerm[27] + $dPerm[26] / 2 + 0.0005) {
      // The last pass runs along the whole contour
      CW_RAPID_NOSE(1, $dPerm[29]);
      v_part_39 = $dPerm[36];
      if (v_part_39 < 0.01) {
        v_part_39 = 0.01;
      }
      CW_RAPID_NOSE(0, $dPerm[28] + v_part_39);
      $dPerm[23] = -1;
    }
  }
  if ($dPerm[23] != 2) {
    if ($dPerm[23] == (-1)) {
      $dPerm[26] = 0;
      $dPerm[27] = 0;
      $dPerm[33] = 0;
      $dPerm[12] = 0;
      if ($dPerm[24] > 0) {
        $dPerm[23] = 5;
      } else {
        $dPerm[23] = 3;
      }
    } else {
      if ($dPerm[23] < 0) {
        $dPerm[23] = -$dPerm[23];
      } else {
        if (($dPerm[23] == 5) && ($dPerm[9] < 4999.5)) {
          $dPerm[23] = 7;
        } else {
          $dPerm[23] = 3;
        }
      }
    }
    if ($dPerm[23] == 5) {
      $dPerm[9] = 9999;
    }
    if (($dPerm[23] == 7) && ($dPerm[9] < $dPerm[29] * cos($dPerm[39] * degree) + $dPerm[28] * sin($dPerm[39] * degree) + 0.006)) {
      $dPerm[23] = 3;
    }
    if ($dPerm[23] >= 5) {
      $dPerm[84] = 1;
      return;
    }
    v_heading_2 = -$dPerm[38];
    v_u_2 = $dPerm[29];
    v_v_2 = $dPerm[28];
    $dPerm[25] = v_u_2;
    $dPerm[12] = -9999;
  }
  // What the next round looks for
  $dPerm[17] = v_u_2 * cos($dPerm[39] * degree) + v_v_2 * sin($dPerm[39] * degree) + 0.001;
  $dPerm[16] = v_v_2 * cos($dPerm[39] * degree) - v_u_2 * sin($dPerm[39] * degree) + 0.001 * (tan(v_heading_2 * degree) + 2 - $dPerm[23]);
  $dPerm[15] = sin(v_heading_2 * degree);
  $dPerm[14] = 0;
  $dPerm[13] = 9999;
  $dPerm[84] = 1;
}
