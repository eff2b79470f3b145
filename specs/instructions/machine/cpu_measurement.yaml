name: CPU MEASUREMENT
operation: unmodelled
rule: >-
  They control and read the counters and the sampling. Those that extract need bit 15 of control register 0 in the
  problem state.
privileged: true
system: true
covers: exceptions only
restricted: [always]
instructions:
  LCCTL: {opcode: B284, format: S, facility: cpu-counters, operands: [S2 in address]}
  LPCTL: {opcode: B285, format: S, facility: cpu-counters, operands: [S2 in address]}
  QCTRI: {opcode: B28E, format: S, facility: cpu-counters, operands: [S2 in address]}
  LSCTL: {opcode: B287, format: S, facility: cpu-sampling, operands: [S2 in address]}
  QSI:   {opcode: B286, format: S, facility: cpu-sampling, operands: [S2 in address]}
  SCCTR: {opcode: B2E0, format: RRE, facility: cpu-counters, operands: [R1 in gr x64, R2 in gr x64]}
  SPCTR: {opcode: B2E1, format: RRE, facility: cpu-counters, operands: [R1 in gr x64, R2 in gr x64]}
  ECCTR: {opcode: B2E4, format: RRE, facility: cpu-counters, operands: [R1 in gr x64, R2 in gr x64]}
  EPCTR: {opcode: B2E5, format: RRE, facility: cpu-counters, operands: [R1 in gr x64, R2 in gr x64]}
  ECPGA: {opcode: B2ED, format: RRE, facility: cpu-counters, operands: [R1 in gr x64, R2 in gr x64]}
examples:
  - {insn: LCCTL, then: {pic: 2}}
