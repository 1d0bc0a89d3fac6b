import type { ContinuousProblem } from '../decision/problem.js';
import { memo } from '../numeric/memo.js';
import { randomBox } from '../uncertainty/randomBox.js';
import { isExact } from '../uncertainty/uncertain.js';
import { chanceJudge } from './chance.js';
import { intervalJudge } from './interval.js';
import type { Judge, ModelName } from './model.js';
import { possibilityJudge } from './possibility.js';

/** Every model of one problem. Each is built when first asked for, and keeps its best designs. */
export function judgesOf(
  problem: ContinuousProblem,
  contamination = 0,
): (name: ModelName) => Judge {
  const judge: (name: ModelName) => Judge = memo((name) => {
    if (name === 'interval') return intervalJudge(problem);
    if (name === 'possibility') return possibilityJudge(problem);
    if (name === 'mixed') {
      // A mixture of one kind is that kind, which may have exact methods.
      const kinds = new Set(
        problem.coefficients.filter(({ number }) => !isExact(number)).map(({ treatAs }) => treatAs),
      );
      if (kinds.size <= 1) return judge([...kinds][0] ?? 'interval');
    }
    return chanceJudge(problem, {
      source: randomBox(problem.coefficients, name === 'contaminated' ? 'probability' : name),
      contamination: name === 'contaminated' ? contamination : 0,
      linear: name === 'probability',
      interval: judge('interval'),
      possibility: judge('possibility'),
    });
  });
  return judge;
}
