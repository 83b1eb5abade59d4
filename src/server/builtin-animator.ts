'use client';

import { builtinAnimator as animator } from '../../animators/builtin/index.js';
import type { Animator } from '../keyframes/animator.js';

/**
 * A client reference, which a Server Component can pass as a prop. It is declared anew because the build
 * links a re-export straight to the module that declares it, past this file's 'use client'.
 */
export const builtinAnimator: Animator = animator;
