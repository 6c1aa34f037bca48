// Follows one curve of a turned contour in the last pass
// v_s - s
// v_t - t
// v_heading - heading
// v_bend - bend
// v_to - to
// dPerm 8 - Profile, highest v of the stock and the contour, scratch
// dPerm 9 - Last pass, s where the cut ends, or the limit for it, scratch
// dPerm 10 - Last pass, number of the curve that the nose is on, scratch
// dPerm 11 - Last pass, curves read so far, scratch
// dPerm 12 - Next recess in s, then a buried curve, scratch
// dPerm 13 - Next cut, s of its end, scratch
// dPerm 14 - Next cut, curvature, scratch
// dPerm 15 - Next cut, sine of its heading, scratch
// dPerm 16 - Next cut, t of its start, scratch
// dPerm 17 - Next cut, s of its start, scratch
// dPerm 23 - Round, 0-1 check, 2 pass, 3-4 search, 5-6 trial, 7 cut,
// scratch
// dPerm 25 - Profile, v of a roughing pass, then u or s of the tool,
// scratch
// dPerm 26 - Profile, depth of a pass, then a buried curve, scratch
// dPerm 27 - Lowest v in the stock, then a buried curve, scratch
// dPerm 28 - Profile, v where the last pass starts, scratch
// dPerm 29 - Profile, u where the next pass starts, scratch
// dPerm 30 - Contour walk, last X, scratch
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
// dPerm 95 - Section, 0 done, 1 between rounds, 2 round called, 3 in a
// round
void CW_FOLLOW_CURVE(double v_s, double v_t, double v_heading, double v_bend, double v_to)
{
  double v_at;
  double v_end;
  double v_sine;
  double v_cosine;
  double v_cut_sine;
  double v_cut_cosine;
  double v_gap;
  double v_b;
  double v_c;
  double v_a;
  double v_share;
  double v_crossing;
  double v_rise;
  double v_part;
  double v_sine_2;
  double v_cosine_2;
  double v_height;
  double v_u;
  double v_v;
  double v_part_2;
  double v_rise_2;
  double v_part_3;
  double v_part_4;
  double v_first;
  double v_part_5;
  double v_part_6;
  double v_mean;
  double v_part_7;
  double v_part_8;
  double v_x;
  double v_part_9;
  double v_part_10;
  double v_part_11;
  double v_part_12;
  double v_part_13;
  double v_part_14;
  double v_part_15;
  double v_part_16;
  double v_part_17;
  double v_u_2;
  double v_v_2;
  double v_lift;
  double v_part_18;
  double v_part_19;
  double v_part_20;
  double v_part_21;
  double degree;
  // Right whether the control counts in degrees or in radians
  degree = atan(1) / 45;
  if ($dPerm[23] < 0) {
    return;
  }
  $dPerm[11] = $dPerm[11] + 1;
  // Where it takes over from the curve that the nose is on
  v_at = (v_s + $dPerm[17] + fabs(v_s - $dPerm[17])) / 2;
  v_end = 9999;
  if ((v_to > v_at + 0.006 * fabs(cos(v_heading * degree))) && (v_at < $dPerm[13] + 0.012) && (($dPerm[11] - $dPerm[26]) * ($dPerm[11] - $dPerm[27]) * ($dPerm[11] - $dPerm[33]) * ($dPerm[11] - $dPerm[12]) != 0)) {
    v_sine = sin(v_heading * degree) + v_bend * (v_at - v_s);
    v_cosine = sqrt(fabs(1 - v_sine * v_sine));
    v_cut_sine = $dPerm[15] + $dPerm[14] * (v_at - $dPerm[17]);
    v_cut_cosine = sqrt(fabs(1 - v_cut_sine * v_cut_sine));
    v_gap = $dPerm[16] + (v_at - $dPerm[17]) * ($dPerm[15] + v_cut_sine) / (sqrt(1 - $dPerm[15] * $dPerm[15]) + v_cut_cosine) - v_t + 0.00010472;
    v_gap = v_gap - (v_at - v_s) * (sin(v_heading * degree) + v_sine) / (cos(v_heading * degree) + v_cosine);
    if ((v_gap > 0.00047124) || ((v_gap > (-0.00094248)) && (v_at < $dPerm[13] - 0.0002) && (v_sine < v_cut_sine - 0.001))) {
      v_b = (v_cosine - v_bend * v_gap) * v_cut_sine - v_sine * v_cut_cosine;
      v_c = v_gap * (2 * v_cosine - v_bend * v_gap);
      v_a = (v_c * $dPerm[14] / 4 + v_sine * v_cut_sine + (v_cosine - v_bend * v_gap) * v_cut_cosine) * $dPerm[14] - v_bend;
      if (v_b * v_b > v_a * v_c) {
        v_a = sqrt(v_b * v_b - v_a * v_c) - v_b;
        if (v_a * v_c > v_c * v_c / 9999) {
          v_share = v_c / (v_a * v_a + $dPerm[14] * $dPerm[14] * v_c * v_c / 4);
          v_crossing = v_at + v_share * (v_a * v_cut_cosine - $dPerm[14] * v_c / 2 * v_cut_sine);
          if (v_crossing < (v_to + $dPerm[13] + 0.006 - fabs(v_to - $dPerm[13] - 0.006)) / 2) {
            v_rise = v_share * (v_a * v_cut_sine + $dPerm[14] * v_c / 2 * v_cut_cosine);
            if ((v_cosine > v_bend * (v_gap + v_rise)) && (v_cut_cosine > $dPerm[14] * v_rise)) {
              v_end = v_crossing;
            }
          }
        }
      }
    } else {
      if (v_gap > (-0.00094248)) {
        v_end = v_at;
      } else {
        if ((v_at < $dPerm[17] + 0.0002) && ($dPerm[10] > 0) && ($dPerm[12] == 0) && ($dPerm[23] == 5)) {
          // It buries that curve, so try again without that one
          $dPerm[12] = $dPerm[33];
          $dPerm[33] = $dPerm[27];
          $dPerm[27] = $dPerm[26];
          $dPerm[26] = $dPerm[10];
          $dPerm[23] = -5;
          return;
        } else {
          v_end = $dPerm[17] - 1;
        }
      }
    }
  }
  if (v_end > 4999.5) {
    // It stays under that curve, so go on as far as is safe
    if ($dPerm[25] < $dPerm[29] * cos($dPerm[39] * degree) + $dPerm[28] * sin($dPerm[39] * degree) + 0.0002) {
      return;
    }
    v_part = (v_s * cos($dPerm[39] * degree) - v_t * sin($dPerm[39] * degree) - $dPerm[35]) * sin(($dPerm[38] + $dPerm[39]) * degree) - $dPerm[8] * cos(($dPerm[38] + $dPerm[39]) * degree) - $dPerm[35];
    v_end = $dPerm[17] + (v_part - ($dPerm[17] * sin($dPerm[38] * degree) - $dPerm[16] * cos($dPerm[38] * degree))) * cos($dPerm[38] * degree) - 0.012;
    if (v_end < $dPerm[25] + 0.01) {
      v_end = $dPerm[25] + 0.01;
    }
    if (v_end > ($dPerm[25] + $dPerm[13]) / 2) {
      v_end = ($dPerm[25] + $dPerm[13]) / 2;
    }
    if (v_end > $dPerm[25] + 1) {
      v_end = $dPerm[25] + 1;
    }
    v_to = -9999;
  }
  if ((v_end > $dPerm[9]) && ($dPerm[23] == 7)) {
    v_end = $dPerm[9];
  }
  v_sine_2 = $dPerm[15] + $dPerm[14] * (v_end - $dPerm[17]);
  v_cosine_2 = sqrt(fabs(1 - v_sine_2 * v_sine_2));
  v_height = $dPerm[16] + (v_end - $dPerm[17]) * ($dPerm[15] + v_sine_2) / (sqrt(1 - $dPerm[15] * $dPerm[15]) + v_cosine_2);
  if ((v_end <= $dPerm[25] + 0.0045 * v_cosine_2) && (($dPerm[23] != 7) || (v_end <= $dPerm[9] - 0.0002))) {
    if (($dPerm[25] >= $dPerm[29] * cos($dPerm[39] * degree) + $dPerm[28] * sin($dPerm[39] * degree) + 0.0002) || (v_end < $dPerm[25] - 0.0002)) {
      // One reading cannot get past this curve, so stop at a corner before it
      if ($dPerm[23] == 5) {
        $dPerm[9] = (v_s * cos($dPerm[39] * degree) - v_t * sin($dPerm[39] * degree) - $dPerm[35]) * sin(($dPerm[38] + $dPerm[39]) * degree) - $dPerm[8] * cos(($dPerm[38] + $dPerm[39]) * degree) - $dPerm[35];
        $dPerm[23] = -6;
      } else {
        if ($dPerm[23] == 6) {
          $dPerm[9] = $dPerm[17];
          $dPerm[23] = -7;
        } else {
          // The contour is not that of the trial. The next line raises an alarm
          $dPerm[95] = 2;
        }
      }
    }
  } else {
    v_u = v_end * cos($dPerm[39] * degree) - v_height * sin($dPerm[39] * degree);
    v_v = v_end * sin($dPerm[39] * degree) + v_height * cos($dPerm[39] * degree);
    if ($dPerm[23] < 7) {
      // In the air, find where the cut has to end
      v_part_2 = 0;
      if (($dPerm[23] == 6) && (v_end * sin($dPerm[38] * degree) - v_height * cos($dPerm[38] * degree) > $dPerm[9] + 0.00031416)) {
        v_part_2 = 1;
      }
      if (v_part_2 == 1) {
        $dPerm[9] = $dPerm[17];
        $dPerm[23] = -7;
      } else {
        if ((v_v > $dPerm[32] + $dPerm[35] + $dPerm[36]) && (($dPerm[23] == 6) || ($dPerm[9] > 4999.5))) {
          v_rise_2 = $dPerm[32] + $dPerm[35] + $dPerm[36] - ($dPerm[17] * sin($dPerm[39] * degree) + $dPerm[16] * cos($dPerm[39] * degree));
          v_part_3 = $dPerm[15];
          if (v_part_3 > 1) {
            v_part_3 = 1;
          }
          v_part_4 = v_part_3;
          if (v_part_4 < (-1)) {
            v_part_4 = -1;
          }
          v_first = 90 - (acos(v_part_4) / degree) + $dPerm[39];
          v_part_5 = cos(v_first * degree) - $dPerm[14] * v_rise_2;
          if (v_part_5 > 1) {
            v_part_5 = 1;
          }
          v_part_6 = v_part_5;
          if (v_part_6 < (-1)) {
            v_part_6 = -1;
          }
          v_mean = (v_first + (acos(v_part_6) / degree)) / 2;
          if (v_rise_2 > 0) {
            $dPerm[9] = $dPerm[17] + v_rise_2 / sin(v_mean * degree) * cos((v_mean - $dPerm[39]) * degree);
          } else {
            $dPerm[9] = $dPerm[17];
          }
          if ($dPerm[23] == 6) {
            $dPerm[23] = -7;
          }
        }
      }
    } else {
      // Cut
      if ($dPerm[25] < $dPerm[29] * cos($dPerm[39] * degree) + $dPerm[28] * sin($dPerm[39] * degree) + 0.0002) {
        v_part_7 = 2 * (fabs($dPerm[41]) * $dPerm[40] * ($dPerm[28] + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * ($dPerm[29] + $dPerm[49]));
        v_part_8 = $dPerm[41] * ($dPerm[29] + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * ($dPerm[28] + $dPerm[34] - $dPerm[49]);
        G1 X=v_part_7 Z=v_part_8
      }
      if (v_to > v_end) {
        v_x = fabs(2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u + $dPerm[49])));
        if ($dPerm[46] == 0) {
          v_part_9 = $dPerm[45] * 1000 / 3.14159265359 / (fabs((v_x + $dPerm[30] + fabs(v_x - $dPerm[30])) / 2) + 0.0005);
          if (v_part_9 > $dPerm[78]) {
            v_part_9 = $dPerm[78];
          }
          if ($dPerm[48] == 0) {
            G97 S=v_part_9
            G95 F=$dPerm[47]
          } else {
            G97 S=v_part_9
            G94 F=$dPerm[47]
          }
        }
        $dPerm[30] = v_x;
      }
      if (fabs($dPerm[14]) * (v_end - $dPerm[25] - 0.02) <= 0.000050005001 * fabs(v_end - $dPerm[25] - 0.02)) {
        v_part_10 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u + $dPerm[49]));
        v_part_11 = $dPerm[41] * (v_u + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]);
        G1 X=v_part_10 Z=v_part_11
      } else {
        if ($dPerm[14] * $dPerm[40] * ($dPerm[41] + 1 - fabs($dPerm[41])) > 0) {
          v_part_12 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u + $dPerm[49]));
          v_part_13 = $dPerm[41] * (v_u + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]);
          v_part_14 = 1 / fabs($dPerm[14]);
          G3 X=v_part_12 Z=v_part_13 R=v_part_14
        } else {
          v_part_15 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u + $dPerm[49]));
          v_part_16 = $dPerm[41] * (v_u + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_v + $dPerm[34] - $dPerm[49]);
          v_part_17 = 1 / fabs($dPerm[14]);
          G2 X=v_part_15 Z=v_part_16 R=v_part_17
        }
      }
      if (v_end > $dPerm[9] - 0.0002) {
        v_u_2 = v_u;
        v_v_2 = v_v;
        v_lift = ($dPerm[32] + $dPerm[35] + $dPerm[36] - v_v_2) / 2;
        if (v_lift < 0.0045) {
          G0 X=$dPerm[37]
          G0 Z=$dPerm[74]
          $dPerm[23] = -2;
        } else {
          // Lift off while the control looks for the way on
          $dPerm[29] = v_u_2;
          $dPerm[28] = v_v_2;
          if (v_lift > 0.125) {
            v_lift = 0.125;
          }
          v_u_2 = v_u_2 - v_lift * sin($dPerm[39] * degree);
          v_v_2 = v_v_2 + v_lift * cos($dPerm[39] * degree);
          v_part_18 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v_2 + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u_2 + $dPerm[49]));
          v_part_19 = $dPerm[41] * (v_u_2 + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_v_2 + $dPerm[34] - $dPerm[49]);
          G1 X=v_part_18 Z=v_part_19
          v_u_2 = v_u_2 - 0.0625 * cos($dPerm[38] * degree);
          v_part_20 = 2 * (fabs($dPerm[41]) * $dPerm[40] * (v_v_2 + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * (v_u_2 + $dPerm[49]));
          v_part_21 = $dPerm[41] * (v_u_2 + $dPerm[49]) + (1 - fabs($dPerm[41])) * $dPerm[40] * (v_v_2 + $dPerm[34] - $dPerm[49]);
          G0 X=v_part_20 Z=v_part_21
          $dPerm[23] = -1;
        }
      }
    }
    $dPerm[25] = v_end;
  }
  if (v_to > v_end) {
    // The nose is now on the new curve
    $dPerm[17] = v_end;
    $dPerm[15] = sin(v_heading * degree) + v_bend * (v_end - v_s);
    $dPerm[16] = v_t + (v_end - v_s) * (sin(v_heading * degree) + $dPerm[15]) / (cos(v_heading * degree) + sqrt(fabs(1 - $dPerm[15] * $dPerm[15])));
    $dPerm[14] = v_bend;
    $dPerm[13] = v_to;
    $dPerm[10] = $dPerm[11];
  }
}
