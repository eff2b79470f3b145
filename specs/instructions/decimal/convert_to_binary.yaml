name: CONVERT TO BINARY
operation: convert_to_binary
rule: >-
  The packed operand becomes a signed integer.
signals: [digits]
exceptions:
  - {pic: 0x09, ending: completed, except: [CVBG], when: it does not fit; the rightmost bits are loaded}
  - {pic: 0x09, ending: suppressed, except: [CVB, CVBY], when: it does not fit}
restricted: [constrained]
instructions:
  CVB:  {opcode: 4F, format: RX-a, facility: base, operands: [R1 out gr s32, S2 in mem p64]}
  CVBY: {opcode: E306, format: RXY-a, facility: long-disp, operands: [R1 out gr s32, S2 in mem p64]}
  CVBG: {opcode: E30E, format: RXY-a, facility: zarch, operands: [R1 out gr s64, S2 in mem p128]}
examples:
  - {insn: CVB, in: [0x25594D], out: [-25594]}
  - {insn: CVB, in: [0x4294967297C], out: [1], then: {pic: 9}}
