# What nameplates and drawings write for a choice. A naming serves every fact that has one of the choices under `for`.
#
# The text is put in small letters, with one space for each run of spaces, brackets and the signs / - _ + , : =.
# Words that match `beside` are dropped. The rest is one or more of the patterns under `written`, and they must agree.
# Where `means` has several choices, the first is the weakest. `leaves` says what of the text no rule looks at.

- title: Mechanism groups  # FEM 9.511 beside ISO 4301 and FEM 1.001
  for: [M5]
  beside: &group 'fem(?: ?(?:9\.511|1\.001))?|iso(?: ?4301(?: 1(?! ?[a-d]m))?)?|din(?: ?15020)?|group|class|duty|mechanism'
  spellings:
    - {written: 'm ?([1-8])', means: 'M\1'}
    - {written: '1 ?dm', means: M1}
    - {written: '1 ?cm', means: M2}
    - {written: '1 ?bm', means: M3}
    - {written: '1 ?am', means: M4}
    - {written: '2 ?m', means: M5}
    - {written: '3 ?m', means: M6}
    - {written: '4 ?m', means: M7}
    - {written: '5 ?m', means: M8}

- title: Crane groups
  for: [A5]
  beside: *group
  spellings:
    - {written: 'a ?([1-8])', means: 'A\1'}

- title: Classes by letter
  for: [A, B]
  beside: 'cmaa(?: ?7[04])?|class|service|duty|design|category'
  spellings:
    - {written: 'a (?:standby|infrequent)', means: A}
    - {written: 'b light', means: B}
    - {written: 'c moderate', means: C}
    - {written: 'd heavy', means: D}
    - {written: 'e severe', means: E}
    - {written: 'f continuous(?: severe)?', means: F}
    - {written: '([a-f])', means: '\1'}

# Not S275N, S275M or the MC grades, which may break at a lower stress than the plain grade of the same number.
- title: Structural steels
  for: [S235, S355, A36, A572_50, A992, A500_B]
  beside: '(?:din |bs )?en ?10(?:025|210|219)(?: [1-6])?|din(?: ?17100)?|astm|steel'
  spellings:
    - written: 's ?(?!275 ?[nm])(\d{3}) ?(?:(?:j[r0o2]|k2)(?: ?g[1-4])?[chw]?|[nm]l?h?|q(?:l1?)?)(?: (?:ar|n|m|z[123]5))*'
      means: 'S\1'
      leaves: the quality of the steel
    - {written: 's ?(\d{3})(?: (?:ar|z[123]5))+', means: 'S\1', leaves: the quality of the steel}
    - {written: 's ?(\d{3})', means: 'S\1'}
    - {written: '(?:r ?)?st ?37 [23]|fe ?360 ?[b-d]', means: S235, leaves: the quality of the steel}
    - {written: 'st ?44 [23]|fe ?430 ?[b-d]', means: S275, leaves: the quality of the steel}
    - {written: 'st ?52 3|fe ?510 ?[b-d]', means: S355, leaves: the quality of the steel}
    - {written: 'st ?37|fe ?360', means: S235}
    - {written: 'st ?44|fe ?430', means: S275}
    - {written: 'st ?52|fe ?510', means: S355}
    - {written: 'a ?(36|992)m?(?: a ?\1m)?', means: 'A\1'}
    - {written: 'a ?992 ?(?:gr\.?|grade) ?50', means: A992}
    - {written: 'a ?(\d{2,4})m?(?: a ?\1m)? ?(?:gr\.?|grade)? ?(\d\d|[a-c])', means: 'A\1_\2'}

# A rope is known by its class: 6x19 has up to 26 wires in a strand, and 6x36 has more, laid in parallel.
# 6x37 is either the American name of class 6x36, or the weaker cross-laid 6x37M.
- title: Wire ropes
  for: [6x36_iwrc]
  beside: 'class|construction|rope|with|ws|sw|warrington|seale|filler(?: wire)?'
  synonyms:  # tried in turn, before the spellings
    - {written: '(?<=\d) ?[x*] ?(?=\d)', word: x}
    - {written: '(?<=\d) ?(?:ws|sw|fw|fi|[swf])\b', word: ''}
    - {written: '6x(?:17|21|25|26)(?!\d)', word: 6x19}
    - {written: '6x(?:29|31|41|46|47|49)(?!\d)', word: 6x36}
    - {written: ' ?(?:[ns]?fc|fe|(?:fibre|fiber|hemp)(?: core)?)\b', word: ' fibre'}
    - {written: ' ?(?:iwrc?|ses?|(?:steel|wire) core)\b', word: ' iwrc'}
    - {written: '(?: (?:sz|zs|zz|ss|[rl]h?[rol]l|galv\.?|galvani[sz]ed|bright|ungalvani[sz]ed))+$', word: ' finish'}
  spellings:
    - {written: '6x37 (fibre|iwrc) finish', means: ['6x37m_\1', '6x36_\1'], leaves: the lay and finish of the rope}
    - {written: '6x37 (fibre|iwrc)', means: ['6x37m_\1', '6x36_\1']}
    - {written: '(\d+x\d+) ?(m?) (fibre|iwrc) finish', means: '\1\2_\3', leaves: the lay and finish of the rope}
    - {written: '(\d+x\d+) ?(m?) (fibre|iwrc)', means: '\1\2_\3'}
    - {written: '(\d+x\d+) ?(m?) finish', means: ['\1\2_fibre', '\1\2_iwrc'], leaves: the lay and finish of the rope}
    - {written: '(\d+x\d+) ?(m?)', means: ['\1\2_fibre', '\1\2_iwrc']}

- title: American grades of rope wire
  for: [improved_plow_steel]
  beside: 'grade'
  spellings:
    - {written: 'ips', means: improved_plow_steel}
    - {written: 'eips?|xips?', means: extra_improved_plow_steel}

- title: Initials, which a report prints in capitals
  for: [6x36_iwrc, ipe, iec, asce_40, awg_0, dc, asd, k_weld, welded_i, i_beam, w_shape]
  capitals: [iwrc, ipe, hea, heb, chs, rhs, shs, iec, nema, asce, awg, ac, dc, asd, lrfd, c, h, i, k, s, w]
